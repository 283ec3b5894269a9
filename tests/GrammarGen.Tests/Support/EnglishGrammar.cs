using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;

namespace GrammarGen.Tests.Support;

/// <summary>The grammar in grammars/english, compiled once.</summary>
internal static class EnglishGrammar
{
    private static readonly Lazy<HpsgParser> Compiled = new(() =>
    {
        var compilation = GrammarCompiler.Compile(Config, new DiskFiles());
        Assert.Empty(compilation.Diagnostics);
        return HpsgParser.FromTables(compilation.Tables!);
    });

    public static string Folder => Path.Combine(Corpora.Checkout, "grammars", "english");

    public static string Config => Path.Combine(Folder, "config.tdl");

    public static HpsgParser Parser => Compiled.Value;
}
