using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

internal enum LispKind
{
    Symbol,
    String,
    List,
}

/// <summary>An expression of Common Lisp, in which XTAG keeps its trees and its list of files.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Source">For a string, what lies between its quotes.</param>
/// <param name="Items">Those of a list.</param>
internal sealed record Lisp(LispKind Kind, SourceText Source, Lisp[] Items)
{
    public SourceLocation Location => Source.Location;

    /// <summary>A symbol, or a string without its escapes.</summary>
    public string Text => Kind == LispKind.String ? Unescape(Source.Normal()) : Source.Normal();

    /// <summary>The strings at any depth, in order.</summary>
    public IEnumerable<Lisp> Strings => Kind == LispKind.String ? [this] : Items.SelectMany(item => item.Strings);

    public bool Is(string symbol) => Kind == LispKind.Symbol && Text.Equals(symbol, StringComparison.OrdinalIgnoreCase);

    /// <summary>What follows a keyword in a list; null if nothing does, or NIL.</summary>
    public Lisp? Property(string keyword) =>
        Items.SkipWhile(item => !item.Is(keyword)).Skip(1).FirstOrDefault() is { } value && !value.Is("nil")
            ? value
            : null;

    private static string Unescape(string text) => text.Contains("\\")
        ? string.Join("\\", text.Split(["\\\\"], StringSplitOptions.None).Select(part => part.Replace("\\", "")))
        : text;
}
