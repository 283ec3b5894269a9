using GrammarGen.Tables;

namespace GrammarGen.Cli.Scaffolding;

/// <summary>A small commented grammar to begin with. The project file says which of grammars/ it is.</summary>
/// <param name="Name">What <c>--formalism</c> calls it.</param>
/// <param name="Formalism">Its formalism.</param>
/// <param name="Path">Its top file, from the project's folder.</param>
/// <param name="Sentence">One that it parses.</param>
internal sealed record Starter(string Name, Formalism Formalism, string Path, string Sentence)
{
    private const string Folder = "grammar";

    /// <summary>The default is first. An LTIG has none, since it is learnt from a treebank.</summary>
    public static Starter[] All { get; } =
    [
        new("hpsg", Formalism.Hpsg, $"{Folder}/config.tdl", "the dog barks"),
        new("tag", Formalism.Tag, $"{Folder}/english.tag", "Kim sees the dog"),
        new("sfg", Formalism.Sfg, $"{Folder}/paper.sfg", "Joe gave Mary tea"),
    ];

    public IEnumerable<NewFile> Files =>
        Resources.Below($"starters/{Name}/").Select(file => file with { Path = $"{Folder}/{file.Path}" });
}
