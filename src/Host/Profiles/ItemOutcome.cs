namespace GrammarGen.Host.Profiles;

internal enum Verdict
{
    Same,

    /// <summary>It had no reading, and has some now.</summary>
    Gained,

    /// <summary>It had readings, and has none now.</summary>
    Lost,

    /// <summary>It had readings, and has others now.</summary>
    Changed,

    /// <summary>The parser reached a limit, so nothing is known.</summary>
    Unfinished,

    /// <summary>Its <c>i-wf</c> is 2, or the profile has no parse for it.</summary>
    Skipped,
}

/// <summary>What a parser makes of a gold item.</summary>
/// <param name="Item">The item.</param>
/// <param name="Verdict">How the readings compare with the gold ones.</param>
/// <param name="Readings">The number of readings now.</param>
/// <param name="Comparison">The gold MRSs against those of now; null if the item was skipped or not finished.</param>
/// <param name="Error">The parser's error, such as an unknown word.</param>
internal sealed record ItemOutcome(
    GoldItem Item, Verdict Verdict, long Readings, MrsBagComparison? Comparison, ParseError? Error)
{
    public bool IsFailure => Verdict is not (Verdict.Same or Verdict.Skipped);
}
