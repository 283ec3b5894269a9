using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Inputs;

namespace GrammarGen.Tests.Support;

/// <summary>What the readers make of some files.</summary>
internal sealed record Loaded(GrammarSources Sources, IReadOnlyList<Diagnostic> Diagnostics)
{
    public static ISourceFiles Disk { get; } = new DiskFiles();

    /// <summary>Each diagnostic as "id file:line:column".</summary>
    public string[] Findings => [.. Diagnostics.Select(d => $"{d.Rule.Id} {d.Location}")];

    public string[] Names => [.. Sources.Tdl.Definitions.Select(d => d.Name)];

    public static Loaded From(ISourceFiles files, string config = "config.tdl")
    {
        var diagnostics = new DiagnosticBag();
        GrammarSources? sources = GrammarLoader.Load(config, files, diagnostics, CancellationToken.None);
        return new Loaded(Assert.IsType<GrammarSources>(sources), diagnostics.Items);
    }

    /// <summary>A grammar whose top file, g.tdl, has this text.</summary>
    public static Loaded Tdl(string text, params (string Path, string Text)[] others) =>
        With("", [("g.tdl", text), .. others]);

    /// <summary>An empty grammar with more settings and files.</summary>
    public static Loaded With(string settings, params (string Path, string Text)[] others)
    {
        var files = new MemoryFiles { ["config.tdl"] = "grammar-top := g.tdl.\n" + settings, ["g.tdl"] = "" };
        foreach ((string path, string text) in others)
        {
            files[path] = text;
        }

        return From(files);
    }

    public GrammarSources Clean()
    {
        Assert.Empty(Diagnostics);
        return Sources;
    }
}
