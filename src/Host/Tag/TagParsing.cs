using System.CommandLine;
using System.Text;
using GrammarGen.Conllu;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Pictures;
using GrammarGen.Mrs;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Host.Tag;

/// <summary><c>parse</c> with a TAG.</summary>
internal sealed class TagParsing(Func<Arguments, TagParser> load, InputOption input, EblOptions ebl)
    : FormalismParsing<TagReading>
{
    private readonly StartOption _start = new();

    public override Formalism Formalism => Formalism.Tag;

    public override IEnumerable<string> Formats => [.. base.Formats, "conllu"];

    public override IEnumerable<Option> OwnOptions => [_start.Option, input.Option, .. ebl.Options];

    protected override (string Name, Func<TagReading, object> View)[] Views { get; } =
    [
        ("derivation", reading => reading.Derivation),
        ("tree", reading => reading.Tree),
        ("features", reading => TagText.WithFeatures(reading.Tree)),
        ("udf", reading => reading.Hpsg!.Derivation),
        ("mrs", reading => reading.Hpsg!.Mrs),
        ("avm", reading => reading.Hpsg!.Structure),
    ];

    public override ISentenceSource Sentences(Arguments arguments, SentenceReader lines, string? path) =>
        input.Sentences(arguments, lines, path);

    protected override IBatchParser Load(Arguments arguments, AnswerFormat<TagReading> format, BatchSettings settings)
    {
        var parser = ebl.Apply(arguments, _start.Apply(arguments, load(arguments)));
        if (parser.Tables.Typed is null
            && arguments.GetValue<string>("--format") is ("udf" or "mrs" or "avm") and var name)
        {
            throw new UsageException(
                $"the format '{name}' is not for a TAG, unless it was compiled from HPSG; this one has "
                + string.Join(", ", Formats.Except(["udf", "mrs", "avm"])));
        }

        return new BatchParser<TagReading>(Parse, format, settings);

        TagOutcome Parse(Sentence sentence, ParseOptions options) => new(sentence.Conllu is { } tagged
            ? parser.Parse(tagged.Words.Select(parser.TokenOf), options)
            : parser.Parse(sentence.Text, options), parser.Tables.Transducer is not null);
    }

    protected override string Describe(TagReading reading) => $"{reading.Derivation}\n{reading.Tree}"
        + (reading.Hpsg is { } hpsg ? "\n" + SimpleMrsWriter.Write(hpsg.Mrs, indented: true) : "");

    protected override Picture Draw(TagReading reading) => TagFigures.Of(reading);

    /// <summary>A TAG that was compiled from HPSG answers as that does, and adds its own derivation.</summary>
    protected override void AppendJsonFields(StringBuilder text, TagReading reading) => text
        .Append("\"derivation\":").AppendJson(reading.Hpsg?.Derivation.ToString() ?? reading.Derivation.ToString())
        .Append(",\"mrs\":").AppendJson(reading.Hpsg?.Mrs.ToString())
        .Append(",\"tagDerivation\":").AppendJson(reading.Derivation.ToString())
        .Append(",\"tree\":").AppendJson(reading.Tree.ToString())
        .Append(",\"dependencies\":").AppendJson(reading.Dependencies);

    protected override AnswerFormat<TagReading> FormatNamed(string name) =>
        name == "conllu" ? new ConlluFormat() : base.FormatNamed(name);

    private sealed class TagOutcome : Outcome<TagReading>
    {
        private readonly TagParseResult _result;

        public TagOutcome(TagParseResult result, bool hasTransducer)
            : base(result.Readings, result.Error, result.Statistics)
        {
            (_result, Path) = (result, hasTransducer ? result.Path.ToString().ToLowerInvariant() : null);
            AlmostParse = result.Path == TagPath.LookUp ? result.AlmostParse : null;
        }

        public override long Count() => _result.Readings.LongCount;
    }
}
