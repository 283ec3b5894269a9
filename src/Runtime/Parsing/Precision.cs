namespace GrammarGen.Parsing;

/// <summary>How much of a sign is kept. All but the first give exact answers, or say that they cannot.</summary>
internal enum Precision
{
    /// <summary>What the <see cref="PackingTable"/> leaves. Rules may succeed that should fail.</summary>
    Restricted,

    /// <summary>Everything, with seals one level below the restrictor's features.</summary>
    Sealed,

    /// <summary>The same, with the seals a few levels further down.</summary>
    SealedDeeper,

    Exact,
}
