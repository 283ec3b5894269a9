using System.Runtime.CompilerServices;
using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>Repeats the completions of one derivation on whole graphs.</summary>
internal sealed class ReadingBuilder(SfgJob job, SfgForest forest, Budget budget)
{
    private readonly SfgTables _tables = job.Tables;
    private readonly Completer _completer =
        new(job.Tables, job.UnifyLabels, Restriction.Whole, allowsGaps: true, budget);
    private readonly SfgEntry[] _entries = new SfgEntry[job.Tokens.Count];

    public SfgReading Build(long index)
    {
        budget.Check();
        var (root, within) = forest.RootOf(index);
        var (graph, _, derivation) = Derive(root, within);
        var parse = _completer.Accept(_completer.Finish(graph)!)!;
        return new SfgReading(Publish(parse), $"({derivation})", _tables.Heads);
    }

    /// <summary>The whole graph of one derivation of an item.</summary>
    public (Graph Graph, SurfacePlan Plan, string Derivation) Derive(int item, long index)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (edge, ofHead, ofDependent) = forest.StepOf(item, index);
        if (edge.Head == Graph.None)
        {
            var token = forest.Items[item].Start;
            var entry = _entries[token] = _tables.Entries[edge.Dependent];
            var word = SGraphWriter.Name(job.Tokens[token].Form);
            var rules = _tables.Names[entry.Rules];
            return (
                _tables.GraphOf(entry).Anchored(entry.Value, token),
                _tables.Plans[_tables.PlanOf[entry.Graph]],
                rules.Length == 0 ? word : $"{word}:{rules}");
        }

        var (head, plan, before) = Derive(edge.Head, ofHead);
        var (dependent, _, added) = Derive(edge.Dependent, ofDependent);
        var label = _tables.Labels.ClosedOff[Completer.Find(head, edge.Move.Place)!.Value.Arc.Label];
        var results = _completer.Complete(head, plan, edge.Move.Place, _completer.Finish(dependent)!);
        var graph = results.First(result => result.Move == edge.Move).Graph;
        return (graph, plan, $"{before} {_tables.Labels.Texts[label]} ({added})");
    }

    /// <summary>Category arcs come first, then surface arcs in the order of their words, then the others.</summary>
    public SGraphNode Publish(Graph graph)
    {
        var firstWords = FirstWords(graph);
        var nodes = Array.ConvertAll(graph.Nodes, node => node.Token != Graph.None
            ? new SGraphNode(job.Tokens[node.Token].Form, _tables.Names[_entries[node.Token].Lemma], node.Token)
            : new SGraphNode(node.Value > 0 ? _tables.Atoms[node.Value - 1] : null));
        for (var i = 0; i < nodes.Length; i++)
        {
            nodes[i].Arcs =
            [
                .. graph.Nodes[i].Arcs
                    .Where(arc => !arc.Is(ArcKind.Constraint))
                    .Where(arc => !IsCategory(arc) || graph.Nodes[arc.Target].Value != 0)
                    .OrderByDescending(IsCategory)
                    .ThenBy(arc => IsSurface(arc) ? firstWords[arc.Target] : int.MaxValue)
                    .Select(arc => new SGraphArc(_tables.Labels, arc.Label, nodes[arc.Target])),
            ];
        }

        return nodes[0];
    }

    private bool IsCategory(Arc arc) => arc.Label < _tables.Labels.Categories;

    private bool IsSurface(Arc arc) =>
        !IsCategory(arc) && !arc.Is(ArcKind.Constraint) && _tables.Labels.Is(arc.Label, LabelKind.Surface);

    private int[] FirstWords(Graph graph)
    {
        var first = Array.ConvertAll(graph.Nodes, node => node.Token == Graph.None ? job.Tokens.Count : node.Token);
        List<(int Node, int Parent)> tree = [(0, 0)];
        for (var i = 0; i < tree.Count; i++)
        {
            var parent = tree[i].Node;
            tree.AddRange(graph.Nodes[parent].Arcs.Where(IsSurface).Select(arc => (arc.Target, parent)));
        }

        for (var i = tree.Count - 1; i > 0; i--)
        {
            first[tree[i].Parent] = Math.Min(first[tree[i].Parent], first[tree[i].Node]);
        }

        return first;
    }
}
