using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Tests.Support;

/// <summary>One grammar on both engines: its tables alone, and its generated code, compiled and loaded.</summary>
internal sealed class Engines(byte[] image)
{
    public byte[] Image { get; } = image;

    public HpsgParser Tables => field ??= HpsgParser.FromTables(Image);

    public HpsgParser Generated => field ??= GeneratedParser.Load(Image);

    public static Engines Compile(string config, ISourceFiles files)
    {
        var compilation = GrammarCompiler.Compile(config, files);
        Assert.Empty(compilation.Diagnostics.Where(d => d.Rule.Severity == Severity.Error).Select(d => d.ToString()));
        return new Engines(compilation.Tables!);
    }

    /// <summary>Parses on both engines, and requires the same count and the same readings in the same order.</summary>
    public ParseResult Parse(string sentence, ParseOptions? options = null)
    {
        var result = Generated.Parse(sentence, options);
        Assert.Equal(Summary(Tables.Parse(sentence, options)), Summary(result));
        return result;
    }

    /// <summary>The error, the count, which is found first and so without the list, and then the readings.</summary>
    public static List<string> Summary(ParseResult result) =>
    [
        $"{result.Error} {result.Readings.Count}",
        .. result.Readings.Select(reading => $"{reading.Derivation} {reading.Mrs}"),
    ];
}
