using GrammarGen.Compiler;
using GrammarGen.Compiler.Tag;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tag;

namespace GrammarGen.Tests.Support;

/// <summary>The grammar in grammars/atis, compiled once as an HPSG and once to a TAG.</summary>
internal static class AtisGrammar
{
    private static readonly Lazy<HpsgParser> CompiledHpsg = new(() =>
    {
        var compilation = GrammarCompiler.Compile(Config, new DiskFiles());
        Assert.Empty(compilation.Diagnostics);
        return HpsgParser.FromTables(compilation.Tables!);
    });

    private static readonly Lazy<TagParser> CompiledTag = new(() =>
    {
        var compilation = new HpsgTagFrontEnd().Compile(Config, new DiskFiles(), CancellationToken.None);

        // Either would mean a tree without an anchor.
        Assert.DoesNotContain(compilation.Diagnostics, finding => finding.Rule.Id is "GG3201" or "GG3203");
        return TagParser.FromTables(compilation.Tables!);
    });

    public static string Config => OwnGrammars.PathOf("atis/config.tdl");

    public static HpsgParser Hpsg => CompiledHpsg.Value;

    public static TagParser Tag => CompiledTag.Value;
}
