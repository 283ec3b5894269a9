using GrammarGen.Lexicon;

namespace GrammarGen.Parsing;

/// <summary>
/// What a parse drops on its way, kept in order to explain it. In a job that has a trace an unknown word is no error,
/// and an edge need not span the sentence to be a root of the forest.
/// </summary>
internal sealed class ParseTrace
{
    /// <summary>All words, before chart dependencies and lexical filtering.</summary>
    public List<ChartWord> Words { get; } = [];

    /// <summary>The words that lexical filtering has removed, each with the rule that did.</summary>
    public List<(ChartWord Word, string Rule)> Filtered { get; } = [];
}
