using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Tests.Support;

/// <summary>A grammar that a test spells out, over a few basic types. Its root is any sign of category s.</summary>
internal sealed record TinyGrammar
{
    private const string Basics = """
        list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].
        diff-list := *top* & [ LIST list, LAST list ].
        string := *top*. bool := *top*. + := bool. - := bool.
        cat := *top*. s := cat. n := cat. v := cat.
        sign := *top* & [ STEM list, CAT cat, ARGS list, RELS diff-list ].
        """;

    public string Types { get; init; } = "";

    public string Lexicon { get; init; } = "";

    public string Rules { get; init; } = "";

    public string LexicalRules { get; init; } = "";

    public string Roots { get; init; } = "root := sign & [ CAT s ].";

    public string Settings { get; init; } = "";

    /// <summary>More files, and more lines for the grammar top.</summary>
    public Dictionary<string, string> Files { get; init; } = [];

    public string Top { get; init; } = "";

    public IReadOnlyList<Diagnostic> Diagnostics => GrammarCompiler.Compile("config.tdl", Sources()).Diagnostics;

    public Engines Compile() => Engines.Compile("config.tdl", Sources());

    public MemoryFiles Sources()
    {
        var files = new MemoryFiles
        {
            ["config.tdl"] = $"""
                grammar-top := "top.tdl". parsing-roots := root. orth-path := STEM.
                deleted-daughters := ARGS. parsing-packing-restrictor := RELS.
                {Settings}
                """.Replace(". ", ".\n", StringComparison.Ordinal),
            ["top.tdl"] = $"""
                :begin :type. :include "basics". :include "types". :end :type.
                :begin :instance :status lex-entry. :include "lexicon". :end :instance.
                :begin :instance :status rule. :include "rules". :end :instance.
                :begin :instance :status lex-rule. :include "lrules". :end :instance.
                :begin :instance. :include "roots". :end :instance.
                {Top}
                """,
            ["basics.tdl"] = Basics,
            ["types.tdl"] = Types,
            ["lexicon.tdl"] = Lexicon,
            ["rules.tdl"] = Rules,
            ["lrules.tdl"] = LexicalRules,
            ["roots.tdl"] = Roots,
        };
        foreach (var (name, text) in Files)
        {
            files[name] = text;
        }

        return files;
    }
}
