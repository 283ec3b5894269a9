namespace GrammarGen.Host.Profiles;

internal enum Verdict
{
    Same,

    /// <summary>It had no reading, and has some now.</summary>
    Gained,

    /// <summary>It had readings, and has none now; or its chosen tree is gone.</summary>
    Lost,

    /// <summary>It had readings, and has others now; or its chosen tree has another MRS.</summary>
    Changed,

    /// <summary>The parser reached a limit, so nothing is known.</summary>
    Unfinished,

    /// <summary>Its <c>i-wf</c> is 2, or the profile has no parse for it.</summary>
    Skipped,
}

/// <summary>What a parser makes of a gold item.</summary>
/// <param name="Item">The item.</param>
/// <param name="Verdict">How the readings compare with the gold ones.</param>
/// <param name="Result">The parse; null if the item was not parsed.</param>
internal sealed record ItemOutcome(GoldItem Item, Verdict Verdict, ParseResult? Result)
{
    /// <summary>The number of readings now. In a treebank they are not counted, and this is 1 at most.</summary>
    public long Readings { get; init; }

    /// <summary>The readings to store: the first ones, or else the chosen tree.</summary>
    public IReadOnlyList<Reading> Listed { get; init; } = [];

    /// <summary>The gold MRSs against those of now, if it came to that.</summary>
    public MrsBagComparison? Comparison { get; init; }

    /// <summary>The parser's error, such as an unknown word.</summary>
    public ParseError? Error { get; init; }

    /// <summary>The difference in words, if there is one.</summary>
    public string? Remark { get; init; }

    public bool HasChosenTree { get; init; }

    public bool IsChosenTreeFirst { get; init; }

    /// <summary>A treebank need not record the readings that were rejected, so a gain there may be none.</summary>
    public bool IsFailure =>
        Verdict is not (Verdict.Same or Verdict.Skipped) && !(Verdict == Verdict.Gained && Item.IsInTreebank);
}
