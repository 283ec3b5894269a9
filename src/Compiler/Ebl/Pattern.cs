using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>A generalised parse: a regular expression over tuples, bracketed into phrases.</summary>
internal abstract record Pattern
{
    public sealed record Word(EblTuple Tuple) : Pattern;

    /// <param name="Kind">That of the phrase's own tree. A modifier may be repeated, or left out.</param>
    /// <param name="Class">Phrases of one class can stand for each other.</param>
    /// <param name="Parts">From left to right.</param>
    public sealed record Phrase(TreeKind Kind, string Class, List<Pattern> Parts) : Pattern;
}
