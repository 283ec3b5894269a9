using System.Text;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Pictures;
using GrammarGen.Sfg;
using GrammarGen.Tables;

namespace GrammarGen.Host.Sfg;

/// <summary><c>parse</c> with a stratified feature grammar.</summary>
internal sealed class SfgParsing(Func<Arguments, SfgParser> load) : FormalismParsing<SfgReading>
{
    public override Formalism Formalism => Formalism.Sfg;

    protected override (string Name, Func<SfgReading, object> View)[] Views { get; } =
    [
        ("derivation", reading => reading.Derivation),
        ("graph", reading => reading.Graph),
        ("tree", reading => reading.SurfaceTree),
        ("arguments", reading => reading.PredicateArgumentGraph),
        ("relations", reading => string.Join(' ', reading.Relations)),
        ("dot", reading => reading.Graph.ToDot()),
        ("tree-dot", reading => reading.SurfaceTree.ToDot()),
        ("arguments-dot", reading => reading.PredicateArgumentGraph.ToDot()),
    ];

    protected override IBatchParser Load(Arguments arguments, AnswerFormat<SfgReading> format, BatchSettings settings)
    {
        var parser = load(arguments);
        return new BatchParser<SfgReading>(
            (line, limits) => new SfgOutcome(parser.Parse(line.Text, limits)), format, settings);
    }

    protected override string Describe(SfgReading reading) =>
        $"{SGraphWriter.Write(reading.Graph, isIndented: true)}\n{SGraphFigure.RelationsOf(reading)}";

    protected override Picture Draw(SfgReading reading) => SGraphFigure.Of(reading);

    protected override void AppendJsonFields(StringBuilder text, SfgReading reading)
    {
        text.Append("\"derivation\":").AppendJson(reading.Derivation.ToString()).Append(",\"mrs\":null");
        AppendGraph(text.Append(",\"graph\":"), reading.Graph);
        AppendGraph(text.Append(",\"tree\":"), reading.SurfaceTree);
        AppendGraph(text.Append(",\"arguments\":"), reading.PredicateArgumentGraph);
        AppendAll(text.Append(",\"relations\":"), reading.Relations, relation => text
            .Append("\"sign\":").AppendJson(relation.Sign)
            .Append(",\"head\":").AppendJson(relation.Head.Lemma)
            .Append(",\"dependent\":").AppendJson(relation.Dependent?.Lemma)
            .Append(",\"headToken\":").Append(relation.Head.Position)
            .Append(",\"dependentToken\":").Append((object?)relation.Dependent?.Position ?? "null"));
    }

    /// <summary>
    /// A list of nodes, the root first. A relational arc has its target's position, and a category arc a value.
    /// </summary>
    private static void AppendGraph(StringBuilder text, SGraphNode root)
    {
        var numbers = SGraphWriter.Numbers(root);
        AppendAll(text, numbers.Keys.OrderBy(node => numbers[node]), node =>
        {
            if (node.Value is not null)
            {
                text.Append("\"value\":").AppendJson(node.Value).Append(",\"lemma\":").AppendJson(node.Lemma)
                    .Append(",\"token\":").Append((object?)node.Position ?? "null").Append(',');
            }

            AppendAll(text.Append("\"arcs\":"), node.Arcs, arc => _ = arc.IsCategory
                ? Label(arc).Append(",\"value\":").AppendJson(arc.Target.Value)
                : Label(arc).Append(",\"target\":").Append(numbers[arc.Target]));
        });

        StringBuilder Label(SGraphArc arc) => text.Append("\"label\":").AppendJson(arc.Label);
    }

    private static void AppendAll<T>(StringBuilder text, IEnumerable<T> objects, Action<T> appendFields)
    {
        text.Append('[');
        foreach (var (i, one) in objects.Index())
        {
            text.Append(i > 0 ? ",{" : "{");
            appendFields(one);
            text.Append('}');
        }

        text.Append(']');
    }

    private sealed class SfgOutcome(SfgParseResult result)
        : Outcome<SfgReading>(result.Readings, result.Error, result.Statistics)
    {
        public override long Count() => result.Readings.LongCount;
    }
}
