using System.CommandLine;
using System.Globalization;
using System.Text;
using GrammarGen.Conllu;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Pictures;
using GrammarGen.Ltig;
using GrammarGen.Mrs;
using GrammarGen.Tables;

namespace GrammarGen.Host.Ltig;

/// <summary>A reading of the LTIG or, after replay, one of the HPSG.</summary>
internal sealed record LtigAnswer(LtigReading? Own, Reading? Hpsg)
{
    public Derivation Derivation => Own?.Derivation ?? Hpsg!.Derivation;

    public LabelledTree Tree => Own?.Tree ?? Hpsg!.Tree;
}

/// <summary><c>parse</c> with an LTIG. Only the tool can compile an HPSG to replay in.</summary>
internal sealed class LtigParsing(
    Func<Arguments, LtigParser> load, InputOption input, Func<string, HpsgParser>? loadHpsg = null)
    : FormalismParsing<LtigAnswer>
{
    private readonly BeamOption _beam = new();

    private readonly Option<string> _hpsg =
        HpsgOption("Unify an LTIG's best trees in this HPSG, and give the first that holds.");

    private readonly Option<int> _trees = Options.Number(
        "--replay", "N", 1, 100_000, "With --hpsg, try N trees before the chart parser. [default: 50]");

    public override Formalism Formalism => Formalism.Ltig;

    public override IEnumerable<Option> OwnOptions =>
        loadHpsg is null ? [input.Option, _beam.Option] : [input.Option, _beam.Option, _hpsg, _trees];

    protected override (string Name, Func<LtigAnswer, object> View)[] Views { get; } =
    [
        ("udf", answer => answer.Derivation),
        ("tree", answer => answer.Tree),
        ("derivation", answer => string.Join('\n', answer.Own!.Trees.Lines())),
        ("mrs", answer => answer.Hpsg!.Mrs),
    ];

    public static Option<string> HpsgOption(string description) =>
        Options.OptionalPath("--hpsg", "CONFIG", description);

    public override ISentenceSource Sentences(Arguments arguments, SentenceReader lines, string? path) =>
        input.Sentences(arguments, lines, path);

    protected override IBatchParser Load(Arguments arguments, AnswerFormat<LtigAnswer> format, BatchSettings settings)
    {
        var (config, trees) = loadHpsg is null ? (null, 0) : (arguments.GetValue(_hpsg), arguments.GetValue(_trees));
        var view = arguments.GetValue<string>("--format");
        if (config is null ? view == "mrs" || trees > 0 : view == "derivation")
        {
            throw new UsageException(config is not null ? "the format 'derivation' is not for --hpsg"
                : $"{(trees > 0 ? "--replay" : "the format 'mrs'")} needs an HPSG; name it with the tool's --hpsg");
        }

        // There is next to no end of trees, so the readings are the n best, also for counting.
        var best = Math.Max(1, arguments.GetValue<int>("-n"));
        var parser = _beam.Apply(arguments, load(arguments)).WithBest(best);
        var hpsg = config is null ? null : loadHpsg!(config);
        return new BatchParser<LtigAnswer>(hpsg is null ? Parse : Replay, format, settings);

        LtigOutcome Parse(Sentence sentence, ParseOptions options)
        {
            var result = sentence.Conllu is { } tagged
                ? parser.Parse(tagged.Words.Select(word => TokenOf(word, parser.Tables)), options)
                : parser.Parse(sentence.Text, options);
            return new([.. result.Readings.Select(one => new LtigAnswer(one, null))], result.Error, result.Statistics);
        }

        LtigOutcome Replay(Sentence sentence, ParseOptions options)
        {
            var replayed = parser.Replay(hpsg, sentence.Text, trees > 0 ? trees : LtigParser.DefaultReplays, options);
            var answers = replayed.Result.Readings.Leading(best).ConvertAll(one => new LtigAnswer(null, one));
            return new(answers, replayed.Result.Error, replayed.Result.Statistics)
            {
                Path = replayed.Rank is null ? "parser" : "replay",
            };
        }
    }

    protected override string Describe(LtigAnswer reading) => reading.Own is { } own
        ? $"{own.Tree}\n{Probability(own)}"
        : $"{reading.Tree}\n{SimpleMrsWriter.Write(reading.Hpsg!.Mrs, indented: true)}";

    protected override Picture Draw(LtigAnswer reading) => reading.Own is { } own
        ? DerivationFigures.Of(own.Tree, own.Derivation) with { Remark = Probability(own) }
        : DerivationFigures.Of(reading.Hpsg!);

    protected override void AppendJsonFields(StringBuilder text, LtigAnswer reading) => text
        .Append("\"derivation\":").AppendJson(reading.Derivation.ToString())
        .Append(",\"mrs\":").AppendJson(reading.Hpsg?.Mrs.ToString())
        .Append(",\"tree\":").AppendJson(reading.Tree.ToString())
        .Append(",\"logProbability\":").Append(
            reading.Own?.LogProbability.ToString("F4", CultureInfo.InvariantCulture) ?? "null");

    private static string Probability(LtigReading reading) =>
        string.Create(CultureInfo.InvariantCulture, $"log probability {reading.LogProbability:F4}");

    /// <summary>A word with its XPOS if the model has that label, or else its UPOS, or else none.</summary>
    private static LtigToken TokenOf(ConlluWord word, LtigTables tables) =>
        new(
            word.Form,
            Array.Find([word.Xpos, word.Upos], tag => tag is not null && tables.Lexicon.Labels.IndexOf(tag) >= 0));

    private sealed class LtigOutcome(List<LtigAnswer> answers, ParseError? error, ParseStatistics statistics)
        : Outcome<LtigAnswer>(answers, error, statistics)
    {
        public override long Count() => answers.Count;
    }
}
