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

    public static string Folder => OwnGrammars.PathOf("english");

    public static string Config => Path.Combine(Folder, "config.tdl");

    public static HpsgParser Parser => Compiled.Value;

    /// <summary>A sentence with so many prepositional phrases: 1, 2, 5, 14 and so on are its readings.</summary>
    public static string WithPhrases(int count) => "Kim saw the dog" + " in the park".Times(count);
}
