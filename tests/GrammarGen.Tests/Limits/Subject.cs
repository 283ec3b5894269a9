using GrammarGen.Compiler;
using GrammarGen.Ltig;
using GrammarGen.Sfg;
using GrammarGen.Tag;
using GrammarGen.Tests.Ebl;
using GrammarGen.Tests.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Limits;

/// <summary>An ambiguous grammar of some formalism, on one engine.</summary>
/// <param name="Sentence">A sentence with so many ambiguous attachments.</param>
/// <param name="Parse">Its parser.</param>
internal sealed record Subject(Func<int, string> Sentence, Func<string, ParseOptions?, CancellationToken, Answer> Parse)
{
    private static readonly TinyGrammar Joining = new()
    {
        Lexicon = "a := sign & [ STEM < \"a\" >, CAT s ].",
        Rules = "join := sign & [ CAT s, ARGS < [ CAT s ], [ CAT s ] > ].",
    };

    private static readonly Lazy<Engines> Hpsg = new(Joining.Compile);

    private static readonly Lazy<TagEngines> Tag =
        new(() => TagEngines.Compile("g.tag", new MemoryFiles { ["g.tag"] = SmallTag.Text }));

    private static readonly Lazy<TagEngines> Ebl = new(() => Flights.TrainedOn(Flights.Example));

    private static readonly Lazy<TagEngines> Typed = new(() =>
        new(FrontEnds.Compile(new GrammarRequest(EnglishGrammar.Config, IsToTag: true), Loaded.Disk, default).Tables!));

    private static readonly Lazy<LtigParser> Ltig = new(() => SmallTreebank.Parser().WithBest(5));

    private static readonly Lazy<LtigParser> OfEnglish = new(() => new(Compiler.Ltig.Estimator.Estimate(
        SmallTreebank.Counts(EnglishGrammar.Parser.Parse(InParks(2)).Readings.Select(one => one.Derivation)))));

    public static TheoryData<string> Names =>
    [
        "hpsg", "hpsg generated", "tag", "tag generated", "ebl", "ebl generated", "to-tag", "to-tag generated",
        "sfg", "sfg generated", "ltig", "replay",
    ];

    public static Subject Named(string name)
    {
        var isGenerated = name.EndsWith("generated", StringComparison.Ordinal);
        return name.Split(' ')[0] switch
        {
            "hpsg" => Of(n => "a" + Repeat(" a a", n), isGenerated ? Hpsg.Value.Generated : Hpsg.Value.Tables),
            "tag" => Of(n => "Kim sees dogs" + Repeat(" with dogs", n), Engine(Tag.Value)),
            "ebl" => Of(n => "show me the flights" + Repeat(" from Boston", n), Engine(Ebl.Value)),
            "to-tag" => Of(InParks, Engine(Typed.Value)),
            "sfg" => Of(
                n => "Joe saw dogs" + Repeat(" in the park", n),
                isGenerated ? SfgEngines.English.Generated : SfgEngines.English.Tables),
            "ltig" => new(
                n => "Kim sees the dog" + Repeat(" in New York", n),
                (text, options, token) => Answer.Of(Ltig.Value.Parse(text, options, token))),
            _ => new(
                InParks,
                (text, options, token) =>
                    Answer.Of(OfEnglish.Value.Replay(EnglishGrammar.Parser, text, 5, options, token).Result)),
        };

        TagParser Engine(TagEngines engines) => isGenerated ? engines.Generated : engines.Tables;
    }

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public List<string> Summary(int size) => Parse(Sentence(size), null, default).Summary();

    private static string InParks(int count) => "Kim saw the dog" + Repeat(" in the park", count);

    private static Subject Of(Func<int, string> sentence, HpsgParser parser) =>
        new(sentence, (text, options, token) => Answer.Of(parser.Parse(text, options, cancellationToken: token)));

    private static Subject Of(Func<int, string> sentence, TagParser parser) =>
        new(sentence, (text, options, token) => Answer.Of(parser.Parse(text, options, cancellationToken: token)));

    private static Subject Of(Func<int, string> sentence, SfgParser parser) =>
        new(sentence, (text, options, token) => Answer.Of(parser.Parse(text, options, cancellationToken: token)));
}
