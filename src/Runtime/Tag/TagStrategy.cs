namespace GrammarGen.Tag;

/// <summary>How a <see cref="TagParser"/> that has an EBL transducer uses it.</summary>
public enum TagStrategy
{
    /// <summary>Look-up and stapler, and the full parser if they give no reading. No sentence is lost.</summary>
    Default,

    /// <summary>The full parser alone.</summary>
    Parser,

    /// <summary>Look-up alone. There are no readings, only <see cref="TagParseResult.AlmostParse"/>.</summary>
    LookUp,

    /// <summary>The full parser on the trees that look-up gives, or on all if it gives none.</summary>
    RestrictedParser,

    /// <summary>Look-up and stapler alone.</summary>
    Stapler,
}

/// <summary>What made a result.</summary>
public enum TagPath
{
    /// <summary>The chart parser.</summary>
    Parser,

    /// <summary>The stapler. It finds only the readings that are like those of its training.</summary>
    Stapler,

    /// <summary>Look-up alone.</summary>
    LookUp,
}
