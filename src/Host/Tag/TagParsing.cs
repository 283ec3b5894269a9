using System.CommandLine;
using System.Text;
using GrammarGen.Conllu;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Mrs;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Host.Tag;

/// <summary><c>parse</c> with a TAG.</summary>
internal sealed class TagParsing(Func<Arguments, TagParser> load, InputOption input) : FormalismParsing<TagReading>
{
    private readonly Option<string> _start = new("--start")
    {
        Description = "The categories that a sentence may have, as in S,NP. [default: those of the TAG]",
        HelpName = "CATEGORIES",
    };

    public override Formalism Formalism => Formalism.Tag;

    public override IEnumerable<string> Formats => [.. base.Formats, "conllu"];

    public override IEnumerable<Option> OwnOptions => [_start, input.Option];

    protected override (string Name, Func<TagReading, object> View)[] Views { get; } =
    [
        ("derivation", reading => reading.Derivation),
        ("tree", reading => reading.Tree),
        ("features", reading => TagText.WithFeatures(reading.Tree)),
        ("udf", reading => reading.Hpsg!.Derivation),
        ("mrs", reading => reading.Hpsg!.Mrs),
        ("avm", reading => reading.Hpsg!.Structure),
    ];

    /// <summary>A word with its UPOS if the grammar has that tag, or else its XPOS, or else no tag.</summary>
    public static TagToken TokenOf(ConlluWord word, TagParser parser)
    {
        return new(word.Form, Known(word.Upos) ?? Known(word.Xpos));

        string? Known(string? tag) => tag is not null && parser.Tables.Lexicon.Tags.IndexOf(tag) >= 0 ? tag : null;
    }

    public override ISentenceSource Sentences(Arguments arguments, SentenceReader lines, string? path) =>
        input.Sentences(arguments, lines, path);

    protected override IBatchParser Load(Arguments arguments, AnswerFormat<TagReading> format, BatchSettings settings)
    {
        var parser = arguments.GetValue(_start) is { } start ? WithStart(load(arguments), start) : load(arguments);
        if (parser.Tables.Typed is null && arguments.GetValue<string>("--format") is ("udf" or "mrs" or "avm") and var name)
        {
            throw new UsageException(
                $"the format '{name}' is not for a TAG, unless it was compiled from HPSG; this one has "
                + string.Join(", ", Formats.Except(["udf", "mrs", "avm"])));
        }

        return new BatchParser<TagReading>(Parse, format, settings);

        TagOutcome Parse(Sentence sentence, ParseOptions options) => new(sentence.Conllu is { } tagged
            ? parser.Parse(tagged.Words.Select(word => TokenOf(word, parser)), options)
            : parser.Parse(sentence.Text, options));
    }

    protected override string Describe(TagReading reading) => $"{reading.Derivation}\n{reading.Tree}"
        + (reading.Hpsg is { } hpsg ? "\n" + SimpleMrsWriter.Write(hpsg.Mrs, indented: true) : "");

    /// <summary>A TAG that was compiled from HPSG answers as that does, and adds its own derivation.</summary>
    protected override void AppendJsonFields(StringBuilder text, TagReading reading) => text
        .Append("\"derivation\":").AppendJson(reading.Hpsg?.Derivation.ToString() ?? reading.Derivation.ToString())
        .Append(",\"mrs\":").AppendJson(reading.Hpsg?.Mrs.ToString())
        .Append(",\"tagDerivation\":").AppendJson(reading.Derivation.ToString())
        .Append(",\"tree\":").AppendJson(reading.Tree.ToString())
        .Append(",\"dependencies\":").AppendJson(reading.Dependencies);

    protected override AnswerFormat<TagReading> FormatNamed(string name) =>
        name == "conllu" ? new ConlluFormat() : base.FormatNamed(name);

    private static TagParser WithStart(TagParser parser, string list)
    {
        if (parser.Tables.Typed is not null)
        {
            throw new UsageException("--start is not for a TAG that was compiled from HPSG, whose roots decide");
        }

        string[] names = list.Split(',', StringSplitOptions.TrimEntries);
        var categories = parser.Tables.Categories;
        if (Array.Find(names, name => name == "" || categories.IndexOf(name) < 0) is not { } unknown)
        {
            return parser.WithStart(names);
        }

        var known = Enumerable.Range(0, categories.Count).Select(category => categories[category])
            .Where(name => name != "").Order(StringComparer.Ordinal);
        throw new UsageException(
            $"--start: the grammar has no category '{unknown}'; it has {string.Join(", ", known)}");
    }

    private sealed class TagOutcome(TagParseResult result)
        : Outcome<TagReading>(result.Readings, result.Error, result.Statistics)
    {
        public override long Count() => result.Readings.LongCount;
    }
}
