using GrammarGen.Compiler.Collections;
using GrammarGen.Sfg;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Sfg;

/// <summary>
/// Finds every label that parsing can make from those of the lexicalised graphs, and their unifications.
/// </summary>
internal sealed class LabelCompiler(Features features, SfgContext context)
{
    private const int MaxLabels = 2_000;
    private const int MaxUnifications = 100_000;
    private const LabelKind InEveryStratum = LabelKind.Surface | LabelKind.PredicateArgument;

    // Numbered from 0 here; in the tables the categories come before them.
    private readonly Interner<Label> _labels = new();
    private readonly List<List<(int Other, int Result)>> _unifications = [];

    /// <summary>The same graph with the labels of the tables.</summary>
    public Graph Relabel(Graph graph)
    {
        var draft = new Draft(graph);
        Func<Arc, Arc?> relabel = arc =>
            features[arc.Label].Label is { } label ? arc with { Label = NumberOf(label) } : arc;
        draft.Kept().ForEach(node => draft.Rewrite(node, relabel));
        return draft.ToGraph();
    }

    /// <param name="graphs">All graphs of the grammar, relabelled.</param>
    public SfgLabels Compile(List<Graph> graphs)
    {
        Close();
        var probed = Partners(Probes(graphs.SelectMany(graph => graph.Nodes).Where(node => !node.Is(NodeKind.Phrase))));
        var extractable = Partners(
            from graph in graphs
            where graph.Dangling != Graph.None
            from arc in graph.Nodes[graph.Dangling].Arcs
            where !arc.Is(ArcKind.Constraint)
            select arc.Label);
        var categories = Enumerable.Range(0, features.Categories).ToList();
        return new SfgLabels
        {
            Categories = features.Categories,
            Texts = StringTable.Of([.. categories.Select(features.Show), .. _labels.Items.Select(features.Signs.Show)]),
            Kinds = [.. categories.Select(_ => InEveryStratum), .. _labels.Items.Select(KindOf)],
            ClosedOff = [.. categories, .. _labels.Items.Select(label => NumberOf(label.CloseOff()))],
            Unifications = Rows.Of([
                .. categories.Select(_ => Enumerable.Empty<int>()),
                .. _unifications.Select(row => row.SelectMany(pair => new[] { pair.Other, pair.Result })),
            ]),
        };

        LabelKind KindOf(Label label) =>
            (features.Signs.IsNull(label.Last) ? 0 : LabelKind.Surface)
            | (features.Signs.IsNull(label.First) ? 0 : LabelKind.PredicateArgument)
            | (label.IsClosed && !label.HasPseudoSign ? 0 : LabelKind.Unresolved)
            | (probed.Contains(NumberOf(label)) ? LabelKind.Probed : 0)
            | (extractable.Contains(NumberOf(label)) ? LabelKind.Extractable : 0);
    }

    private int NumberOf(Label label) => _labels.Add(label) is < MaxLabels and var number
        ? features.Categories + number
        : throw new SfgLimitException(null, $"Parsing could meet more than {MaxLabels} labels.");

    private List<(int Other, int Result)> RowOf(int label) =>
        label < features.Categories ? [] : _unifications[label - features.Categories];

    /// <summary>Unifies each label with each. The results join the list, and have their turn too.</summary>
    private void Close()
    {
        var all = _labels.Items;
        var count = 0;
        for (var i = 0; i < all.Count; i++)
        {
            _unifications.Add([]);
            NumberOf(all[i].CloseOff());
            for (var j = 0; j <= i; j++)
            {
                context.Spend(all[i].Signs.Length + all[j].Signs.Length);
                if (all[i].UnifyInParsing(all[j]) is { } result)
                {
                    _unifications[i].Add((NumberOf(all[j]), NumberOf(result)));
                    if (j != i)
                    {
                        _unifications[j].Add((NumberOf(all[i]), NumberOf(result)));
                    }

                    count += 2;
                }
            }

            if (count > MaxUnifications)
            {
                throw new SfgLimitException(null, $"More than {MaxUnifications} pairs of labels unify.");
            }
        }
    }

    /// <summary>The labels by which these nodes ask a phrase for arcs, alone or after they have been unified.</summary>
    private HashSet<int> Probes(IEnumerable<Node> nodes)
    {
        HashSet<int> probes = [.. nodes.SelectMany(node => node.Arcs).Select(arc => arc.Label)];
        for (var count = 0; count < probes.Count;)
        {
            count = probes.Count;
            var pairs = probes.SelectMany(RowOf).Where(pair => probes.Contains(pair.Other)).ToList();
            probes.UnionWith(pairs.Select(pair => pair.Result));
        }

        return probes;
    }

    private HashSet<int> Partners(IEnumerable<int> labels) =>
        [.. labels.Distinct().SelectMany(RowOf).Select(pair => pair.Other)];
}
