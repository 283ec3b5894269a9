using System.Text;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace GrammarGen.Tests.Analyzers;

/// <summary>The additional files of a project with a small grammar, which uses all its types.</summary>
internal sealed class GrammarProject
{
    private static readonly string Root = Path.Combine(Path.GetTempPath(), $"grammargen-absent-{Guid.NewGuid():N}");

    private readonly Dictionary<string, string[]> _grammars = [];

    public GrammarProject() => AddGrammar("One", "word := sign & [ STEM < \"word\" > ].");

    public Dictionary<string, string> Files { get; } = new()
    {
        ["basics.tdl"] = """
            list := *top*. null := list. cons := list & [ FIRST *top*, REST list ]. string := *top*.
            sign := *top* & [ STEM list ].
            """,
        ["roots.tdl"] = "root := sign.",
        ["library.tdl"] = "",
        ["types.tdl"] = "",
    };

    public string CacheFolder { get; init; } = "";

    /// <summary>A file that Roslyn has taken for Latin-1.</summary>
    public string? Misread { get; init; }

    public IEnumerable<(string Path, SourceText Text)> Texts => Files
        .Select(file => (PathOf(file.Key), SourceText.From(file.Value, file.Key == Misread ? Encoding.Latin1 : null)))
        .Append((PathOf(GrammarItem.ListName), SourceText.From(GrammarItem.WriteList(Items))));

    private IEnumerable<GrammarItem> Items =>
        from grammar in _grammars
        let files = grammar.Value.Select(PathOf).ToArray()
        select new GrammarItem(PathOf("app.csproj"), "", grammar.Key, files[0], CacheFolder, new(files));

    public string this[string name]
    {
        set => Files[name] = value;
    }

    public static string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Adds a grammar that has a config and a lexicon of its own, and shares the types.</summary>
    public GrammarProject AddGrammar(string name, string lexicon)
    {
        Files[$"{name}.tdl"] = $"grammar-top := \"{name}-top.tdl\".\nparsing-roots := root.\north-path := STEM.\n";
        Files[$"{name}-lexicon.tdl"] = lexicon;
        Files[$"{name}-top.tdl"] = $"""
            :begin :type. :include "basics". :include "library". :include "types". :end :type.
            :begin :instance :status lex-entry. :include "{name}-lexicon". :end :instance.
            :begin :instance. :include "roots". :end :instance.
            """;
        string[] shared = ["basics.tdl", "library.tdl", "types.tdl", "roots.tdl"];
        _grammars[name] = [$"{name}.tdl", $"{name}-top.tdl", $"{name}-lexicon.tdl", .. shared];
        return this;
    }

    public void AddTo(SolutionState state)
    {
        // No C# is compiled, so no reference is needed and none is downloaded.
        state.ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        state.Sources.Add("");
        state.AdditionalFiles.AddRange(Texts);
    }

    public EditorText[] Open() => [.. Texts.Select(file => new EditorText(file.Path, file.Text.ToString()))];
}
