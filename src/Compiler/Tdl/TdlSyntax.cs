using GrammarGen.Compiler.Sources;
using GrammarGen.Morphology;

namespace GrammarGen.Compiler.Tdl;

// Names and strings are in normal form, and names keep their case; whoever compares them ignores it.
// A conjunction is an array of terms.

internal abstract record Term(SourceLocation Location);

internal sealed record TypeTerm(SourceLocation Location, string Name) : Term(Location);

/// <summary>A string or a quoted symbol, without its quotes and escapes.</summary>
internal sealed record StringTerm(SourceLocation Location, string Value) : Term(Location);

/// <summary>A regular expression as written, from its ^ to its $.</summary>
internal sealed record RegexTerm(SourceLocation Location, string Pattern) : Term(Location);

/// <summary>A coreference; the name has no #.</summary>
internal sealed record CoreferenceTerm(SourceLocation Location, string Name) : Term(Location);

internal sealed record AvmTerm(SourceLocation Location, AttributeValue[] Attributes) : Term(Location);

/// <summary>A dotted path and its value. The location is that of the path's first feature.</summary>
internal sealed record AttributeValue(SourceLocation Location, string[] Path, Term[] Value);

/// <summary>A list: closed, open (it ends in an ellipsis), or dotted (it has a tail).</summary>
internal sealed record ListTerm(SourceLocation Location, Term[][] Items, bool IsOpen, Term[]? Tail) : Term(Location);

internal sealed record DiffListTerm(SourceLocation Location, Term[][] Items) : Term(Location);

/// <summary>The environment that a definition stands in.</summary>
/// <param name="IsType">True in a type environment, false in an instance environment.</param>
/// <param name="Status">The lower-case status of an instance environment, if it has one.</param>
internal sealed record TdlEnvironment(bool IsType, string? Status)
{
    public static TdlEnvironment Types { get; } = new(true, null);

    public static TdlEnvironment Instances { get; } = new(false, null);
}

/// <summary>A type, an addendum or an instance. The location is that of its name.</summary>
internal sealed record Definition(
    SourceLocation Location,
    string Name,
    TdlEnvironment Environment,
    bool IsAddendum,
    Term[] Body,
    AffixSyntax? Affix,
    string[] Docstrings);

/// <summary>A %prefix or %suffix line.</summary>
internal sealed record AffixSyntax(SourceLocation Location, AffixKind Kind, AffixPatternSyntax[] Patterns);

/// <summary>One (stem surface) pair, both as written: *, !x, ?x and backslashes are still there.</summary>
internal sealed record AffixPatternSyntax(SourceLocation Location, string Stem, string Surface);

/// <summary>A letter set (named !x) or a wild card (named ?x). Its characters have no escapes left.</summary>
internal sealed record LetterSetSyntax(SourceLocation Location, string Name, string Characters);

/// <summary>All that some TDL files and their includes define, in the order of the text.</summary>
/// <param name="Definitions">The definitions that could be read.</param>
/// <param name="LetterSets">The letter sets and wild cards.</param>
/// <param name="BrokenNames">Names of definitions lost to syntax errors; their uses are not further errors.</param>
internal sealed record TdlDocument(
    IReadOnlyList<Definition> Definitions,
    IReadOnlyList<LetterSetSyntax> LetterSets,
    IReadOnlyList<string> BrokenNames)
{
    /// <summary>The defined names and the strings that are not written in NFC, as they are written.</summary>
    public IReadOnlyList<string> Spellings { get; init; } = [];

    /// <summary>The definitions and addenda of types, each once even if its file is included twice.</summary>
    public IEnumerable<Definition> TypeDefinitions => Definitions.Where(d => d.Environment.IsType).Distinct();
}
