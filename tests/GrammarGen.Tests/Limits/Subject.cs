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

    private static readonly Lazy<TagEngines> Tag = new(() => TagEngines.Compile(SmallTag.Text));

    private static readonly Lazy<TagEngines> Ebl = new(() => Flights.TrainedOn(Flights.Example));

    private static readonly Lazy<TagEngines> Typed = new(() =>
        new(FrontEnds.Compile(new GrammarRequest(EnglishGrammar.Config, IsToTag: true), Loaded.Disk, default).Tables!));

    private static readonly Lazy<LtigParser> Ltig = new(() => SmallTreebank.Parser().WithBest(5));

    private static readonly Lazy<LtigParser> OfEnglish = new(() =>
    {
        var readings = EnglishGrammar.Parser.Parse(EnglishGrammar.WithPhrases(2)).Readings;
        return new(Compiler.Ltig.Estimator.Estimate(SmallTreebank.Counts(readings.Select(one => one.Derivation))));
    });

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
            "hpsg" => Of(n => "a" + " a a".Times(n), isGenerated ? Hpsg.Value.Generated : Hpsg.Value.Tables),
            "tag" => Of(n => "Kim sees dogs" + " with dogs".Times(n), Engine(Tag.Value)),
            "ebl" => Of(n => "show me the flights" + " from Boston".Times(n), Engine(Ebl.Value)),
            "to-tag" => Of(EnglishGrammar.WithPhrases, Engine(Typed.Value)),
            "sfg" => Of(SfgEngines.WithPhrases, isGenerated ? SfgEngines.English.Generated : SfgEngines.English.Tables),
            "ltig" => new(
                n => "Kim sees the dog" + " in New York".Times(n),
                (text, options, token) => Answer.Of(Ltig.Value.Parse(text, options, token))),
            _ => new(
                EnglishGrammar.WithPhrases,
                (text, options, token) =>
                    Answer.Of(OfEnglish.Value.Replay(EnglishGrammar.Parser, text, 5, options, token).Result)),
        };

        TagParser Engine(TagEngines engines) => isGenerated ? engines.Generated : engines.Tables;
    }

    public List<string> Summary(int size) => Parse(Sentence(size), null, default).Summary();

    private static Subject Of(Func<int, string> sentence, HpsgParser parser) =>
        new(sentence, (text, options, token) => Answer.Of(parser.Parse(text, options, cancellationToken: token)));

    private static Subject Of(Func<int, string> sentence, TagParser parser) =>
        new(sentence, (text, options, token) => Answer.Of(parser.Parse(text, options, cancellationToken: token)));

    private static Subject Of(Func<int, string> sentence, SfgParser parser) =>
        new(sentence, (text, options, token) => Answer.Of(parser.Parse(text, options, cancellationToken: token)));
}
