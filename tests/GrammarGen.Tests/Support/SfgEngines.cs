using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Parsing;
using GrammarGen.Sfg;

namespace GrammarGen.Tests.Support;

/// <summary>One stratified feature grammar on both engines: its tables alone, and its generated code.</summary>
internal sealed class SfgEngines(byte[] image)
{
    /// <summary>The declarations of the grammars that tests spell out. It is four lines long.</summary>
    public const string Preamble = "sfg 1\nsigns 1 2 3 8 H C F M Q\nnull 0 /\ncategory Cat Case\n";

    private static readonly Lazy<SfgEngines> LazyPaper = Shipped("paper"), LazyEnglish = Shipped("english");
    private static readonly Lazy<SfgEngines> LazyLatin = Shipped("latin");

    public static SfgEngines Paper => LazyPaper.Value;

    public static SfgEngines English => LazyEnglish.Value;

    public static SfgEngines Latin => LazyLatin.Value;

    public SfgParser Tables { get; } = SfgParser.FromTables(image);

    public SfgParser Generated => field ??= GeneratedParser.Load<SfgParser>(image);

    public static string PathOf(string name) => OwnGrammars.PathOf($"relational/{name}.sfg");

    /// <summary>A sentence of <see cref="English"/> with so many prepositional phrases.</summary>
    public static string WithPhrases(int count) => "Joe saw dogs" + " in the park".Times(count);

    public static Compilation Compilation(string statements) =>
        FrontEnds.Compile("g.sfg", new MemoryFiles { ["g.sfg"] = Preamble + statements });

    public static SfgEngines Compile(string statements) => Of(Compilation(statements));

    /// <summary>The error, the count and the first readings.</summary>
    public static List<string> Summary(SfgParseResult result) =>
    [
        $"{result.Error} {result.Readings.LongCount}",
        .. result.Readings.Leading(200).Select(reading => $"{reading.Derivation} {reading.Graph}"),
    ];

    /// <summary>Parses on both engines, and requires the same count and the same readings in the same order.</summary>
    public SfgParseResult Parse(string sentence, ParseOptions? options = null)
    {
        var result = Generated.Parse(sentence, options);
        Assert.Equal(Summary(Tables.Parse(sentence, options)), Summary(result));
        return result;
    }

    /// <summary>The sorted relations of each reading, with bars between the readings.</summary>
    public string Relations(string sentence) => string.Join(" | ", Parse(sentence).Readings
        .Select(reading =>
            string.Join(' ', reading.Relations.Select(one => $"{one}".Replace(" ", "")).Order(StringComparer.Ordinal)))
        .Order(StringComparer.Ordinal));

    private static Lazy<SfgEngines> Shipped(string name) =>
        new(() => Of(FrontEnds.Compile(PathOf(name), new DiskFiles())));

    private static SfgEngines Of(Compilation compilation)
    {
        Assert.Empty(compilation.Diagnostics.Select(found => found.ToString()));
        return new SfgEngines(compilation.Tables!);
    }
}
