using System.Text;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Pictures;
using GrammarGen.Host.Semantics;
using GrammarGen.Mrs;
using GrammarGen.Tables;

namespace GrammarGen.Host.Hpsg;

/// <summary><c>parse</c> with an HPSG grammar.</summary>
internal sealed class HpsgParsing(Func<Arguments, HpsgParser> load) : FormalismParsing<Reading>
{
    public override Formalism Formalism => Formalism.Hpsg;

    protected override (string Name, Func<Reading, object> View)[] Views { get; } =
    [
        ("udf", reading => reading.Derivation),
        ("mrs", reading => reading.Mrs),
        ("mrs-json", reading => SemanticsJson.Write(reading.Mrs)),
        ("mrs-xml", reading => MrsXml.Write(reading.Mrs)),
        ("dmrs", reading => GraphText.Write(Dmrs.Of(reading.Mrs))),
        ("dmrs-json", reading => SemanticsJson.Write(Dmrs.Of(reading.Mrs))),
        ("eds", reading => GraphText.Write(Eds.Of(reading.Mrs))),
        ("eds-json", reading => SemanticsJson.Write(Eds.Of(reading.Mrs))),
        ("tree", reading => reading.Tree),
        ("avm", reading => reading.Structure),
    ];

    public static IBatchParser Batch(HpsgParser parser, AnswerFormat<Reading> format, BatchSettings settings) =>
        new BatchParser<Reading>(
            (sentence, options) => new HpsgOutcome(parser.Parse(sentence.Text, options)), format, settings);

    protected override IBatchParser Load(Arguments arguments, AnswerFormat<Reading> format, BatchSettings settings) =>
        Batch(load(arguments), format, settings);

    protected override string Describe(Reading reading) =>
        $"{reading.Tree}\n{SimpleMrsWriter.Write(reading.Mrs, indented: true)}";

    protected override Picture Draw(Reading reading) => DerivationFigures.Of(reading);

    protected override void AppendJsonFields(StringBuilder text, Reading reading) => text
        .Append("\"derivation\":").AppendJson(reading.Derivation.ToString())
        .Append(",\"mrs\":").AppendJson(reading.Mrs.ToString());
}
