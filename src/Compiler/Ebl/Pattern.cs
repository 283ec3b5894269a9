using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <param name="Pattern">The whole sentence.</param>
/// <param name="Anchors">Each word that anchors a tree, in lower case, with that tree.</param>
/// <param name="Wordless">The trees that have no word, and so are not in the pattern.</param>
internal sealed record GeneralizedParse(
    Pattern.Phrase Pattern, List<(string Word, int Tree)> Anchors, HashSet<int> Wordless);

/// <summary>A regular expression over tuples, bracketed into phrases.</summary>
internal abstract record Pattern
{
    /// <summary>The class of the phrase that is a whole sentence.</summary>
    public const string SentenceClass = "";

    public sealed record Word(EblTuple Tuple) : Pattern;

    /// <param name="Kind">That of the phrase's own tree. A modifier may be repeated, or left out.</param>
    /// <param name="Class">Phrases of one class can stand for each other.</param>
    /// <param name="Parts">From left to right.</param>
    public sealed record Phrase(TreeKind Kind, string Class, List<Pattern> Parts) : Pattern;
}
