namespace GrammarGen.Parsing;

/// <summary>How much of a sign is kept. Sealed signs give exact answers, or say that they cannot.</summary>
internal enum Precision
{
    /// <summary>What the <see cref="PackingTable"/> leaves. Rules may succeed that should fail.</summary>
    Restricted,

    /// <summary>Everything, with seals below the restrictor's features.</summary>
    Sealed,

    /// <summary>The whole sign.</summary>
    Exact,
}
