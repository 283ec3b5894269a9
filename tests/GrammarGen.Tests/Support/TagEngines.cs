using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tag;

namespace GrammarGen.Tests.Support;

/// <summary>One TAG on both engines: its tables alone, and its generated code, compiled and loaded.</summary>
internal sealed class TagEngines(byte[] image)
{
    /// <summary>A wide-coverage grammar gives millions, so only the first are compared, and the count.</summary>
    private const int ReadingsCompared = 200;

    public byte[] Image { get; } = image;

    public TagParser Tables => field ??= TagParser.FromTables(Image);

    public TagParser Generated => field ??= GeneratedParser.Load<TagParser>(Image);

    /// <summary>Compiles the text of a .tag file, which must have no errors.</summary>
    public static TagEngines Compile(string text)
    {
        var compilation = FrontEnds.Compile("g.tag", new MemoryFiles { ["g.tag"] = text });
        Assert.Empty(compilation.Diagnostics.Where(d => d.Rule.Severity == Severity.Error).Select(d => d.ToString()));
        return new TagEngines(compilation.Tables!);
    }

    /// <summary>Parses on both engines, and requires the same count and the same readings in the same order.</summary>
    public TagParseResult Parse(string sentence, ParseOptions? options = null) =>
        OnBoth(parser => parser.Parse(sentence, options));

    public TagParseResult Parse(IReadOnlyList<TagToken> words, ParseOptions? options = null) =>
        OnBoth(parser => parser.Parse(words, options));

    public TagParseResult OnBoth(Func<TagParser, TagParseResult> parse)
    {
        var result = parse(Generated);
        Assert.Equal(Summary(parse(Tables)), Summary(result));
        return result;
    }

    private static List<string> Summary(TagParseResult result) =>
    [
        $"{result.Error} {result.Readings.LongCount}",
        .. Host.Parsing.ReadingLists.Leading(result.Readings, ReadingsCompared)
            .Select(reading => $"{reading.Derivation} {reading.Tree}"),
    ];
}
