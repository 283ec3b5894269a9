using GrammarGen.Generator;
using GrammarGen.Generator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GrammarGen.Tests.Support;

/// <summary>Runs a new generator over a project that has one Grammar item and no code.</summary>
internal static class GeneratorRun
{
    /// <summary>A grammar of one file, with the text that an editor holds, and no cache.</summary>
    public static GeneratorRunResult Of(string file, string text)
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf(file);
        var item = new GrammarItem(folder.PathOf("app.csproj"), "App", "", path, "", new([path]));
        return Of(new GrammarBuilder(), ListOf(item), new EditorText(path, text));
    }

    public static GeneratorRunResult Of(GrammarBuilder builder, params IEnumerable<AdditionalText> files) =>
        CSharpGeneratorDriver.Create([new GrammarGenerator(builder).AsSourceGenerator()], files)
            .RunGenerators(CSharpCompilation.Create("App")).GetRunResult().Results[0];

    /// <summary>The file in which MSBuild would list an item. It lies beside the grammar.</summary>
    public static EditorText ListOf(GrammarItem item) =>
        new(Path.Combine(Path.GetDirectoryName(item.Config)!, GrammarItem.ListName), GrammarItem.WriteList([item]));
}
