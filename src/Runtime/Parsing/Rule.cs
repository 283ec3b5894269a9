using GrammarGen.Morphology;

namespace GrammarGen.Parsing;

/// <summary>What the parser needs to know of a rule besides its feature structure.</summary>
/// <param name="Arity">The number of daughters.</param>
/// <param name="FirstPosition">
/// The daughters of all rules are numbered through; this is the first of this rule's.
/// </param>
/// <param name="Key">The daughter that is unified first.</param>
/// <param name="Affix">How a lexical rule changes spelling, if it does.</param>
/// <param name="IsLexical">Whether it applies to words, before the chart is built.</param>
/// <param name="Anchors">The ends of the sentence that its mother must reach.</param>
internal readonly record struct Rule(
    int Arity, int FirstPosition, int Key, AffixKind Affix, bool IsLexical, Ends Anchors)
{
    public const int MaxArity = 32;

    // Fills the struct, so that an image holds no stray bytes.
    private short Padding { get; } = 0;

    /// <summary>
    /// A bit for each daughter that is kept whole: the mother or a sister has her as the value of some feature.
    /// </summary>
    public int KeptDaughters { get; init; }

    public bool Keeps(int daughter) => ((KeptDaughters >> daughter) & 1) != 0;

    /// <summary>Whether it applies to a span that reaches these ends.</summary>
    public bool AppliesAt(Ends ends) => (Anchors & ~ends) == 0;

    /// <summary>The ends of the mother that the daughter at a position shares.</summary>
    public Ends SidesOf(int position) =>
        (position == FirstPosition ? Ends.Left : 0) | (position == FirstPosition + Arity - 1 ? Ends.Right : 0);
}
