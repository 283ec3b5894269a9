using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>The grammar and the sentences that are measured.</summary>
internal static class Erg
{
    public static string[] Suites => ["csli", "atis"];

    public static string Config => Corpora.PathOf("erg-2007/grammar/config.tdl");

    public static byte[] Image => field ??= GrammarCompiler.Compile(Config, new DiskFiles()).Tables!;

    public static string Suite(string name) => Corpora.PathOf($"erg-2007/suites/{name}.txt");
}
