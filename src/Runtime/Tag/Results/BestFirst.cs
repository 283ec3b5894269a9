using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Unpacking;

namespace GrammarGen.Tag;

/// <summary>
/// One derivation of a forest's node: one of its edges, and a derivation of each node that this names.
/// </summary>
internal sealed record Choice(
    int Node, int Edge, long Cost, Choice? Before, int BeforeRank, Choice? Child, int ChildRank);

/// <summary>
/// Lists the derivations of a forest by rising cost, and only as far as asked (Huang and Chiang 2005).
/// </summary>
internal sealed class BestFirst
{
    private const int BytesPerChoice = 80;

    private readonly TagTables _tables;
    private readonly TagForest _forest;
    private readonly TagRanking _ranking;
    private readonly Budget _budget;

    // The last of each is for a node above the roots, with an edge to each of them.
    private readonly (long Cost, int Edge)[] _best;
    private readonly Ranked?[] _ranked;

    public BestFirst(TagTables tables, TagForest forest, TagRanking ranking, Budget budget)
    {
        (_tables, _forest, _ranking, _budget) = (tables, forest, ranking, budget);
        _best = new (long, int)[Top + 1];
        _ranked = new Ranked?[Top + 1];
        for (var node = 0; node <= Top; node++)
        {
            _best[node] = (long.MaxValue, -1);
            for (int edge = 0, count = EdgeCount(node); edge < count; edge++)
            {
                var (before, child) = Tails(node, edge);
                var cost = Cost(node, edge) + BestCost(before) + BestCost(child);
                if (cost < _best[node].Cost)
                {
                    _best[node] = (cost, edge);
                }
            }
        }
    }

    public long Bytes { get; private set; }

    private int Top => _forest.Nodes.Length;

    /// <summary>A derivation of the sentence by its rank, or null. Its edge is the number of its root.</summary>
    public Choice? this[int rank] => _forest.Roots.Length == 0 ? null : Find(Top, rank);

    private static int Compare(Choice a, Choice b) =>
        (a.Cost, a.Edge, a.BeforeRank, a.ChildRank).CompareTo((b.Cost, b.Edge, b.BeforeRank, b.ChildRank));

    private int EdgeCount(int node) => node == Top ? _forest.Roots.Length : _forest.EdgesOf(node).Length;

    private long BestCost(int node) => node < 0 ? 0 : _best[node].Cost;

    /// <summary>The nodes that an edge names. At the start of a tree it names none.</summary>
    private Edge Tails(int node, int edge)
    {
        if (node == Top)
        {
            return new Edge(_forest.Roots[edge].Node, -1);
        }

        var own = _forest.EdgesOf(node)[edge];
        return own.Before >= 0 ? own : new Edge(-1, -1);
    }

    private long Cost(int node, int edge)
    {
        var (before, child) = node == Top ? new Edge(-1, -1) : _forest.EdgesOf(node)[edge];
        if (child < 0)
        {
            return 0;
        }

        if (before < 0)
        {
            return _ranking.OfUse(_forest.Uses[child]);
        }

        // Only another tree makes a link. Words, feet and subtrees are the host's own.
        var kind = _tables.Moves.All[_forest.Nodes[before].Move].Symbol.Kind;
        return kind is SymbolKind.Initial or SymbolKind.Auxiliary
            ? _ranking.OfLink(_forest.Nodes[before].Anchor, _forest.Nodes[child].Anchor, kind == SymbolKind.Auxiliary)
            : 0;
    }

    /// <summary>
    /// A limit may stop this at any point, so a node's lists change only when all that they need is found.
    /// </summary>
    private Choice? Find(int node, int rank)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var ranked = _ranked[node] ??= new Ranked([Make(node, _best[node].Edge, 0, 0)!]);
        while (rank >= ranked.Found.Count && !ranked.IsComplete)
        {
            var successors = Successors(ranked.Found[ranked.Found.Count - 1], isBest: ranked.Found.Count == 1);
            var open = ranked.Open ??= new MinHeap<Choice>(Compare);
            foreach (var successor in successors.OfType<Choice>())
            {
                open.Push(successor);
            }

            if (open.Count == 0)
            {
                ranked.IsComplete = true;
            }
            else
            {
                ranked.Found.Add(open.Pop());
            }
        }

        return rank < ranked.Found.Count ? ranked.Found[rank] : null;
    }

    /// <summary>The derivations that may come next once one is listed. Each is the successor of just one.</summary>
    private List<Choice?> Successors(Choice last, bool isBest)
    {
        List<Choice?> next = [];
        if (last.Child is not null)
        {
            next.Add(Make(last.Node, last.Edge, last.BeforeRank, last.ChildRank + 1));
        }

        if (last.Before is not null && last.ChildRank == 0)
        {
            next.Add(Make(last.Node, last.Edge, last.BeforeRank + 1, 0));
        }

        for (var edge = 0; isBest && edge < EdgeCount(last.Node); edge++)
        {
            if (edge != last.Edge)
            {
                next.Add(Make(last.Node, edge, 0, 0));
            }
        }

        return next;
    }

    /// <summary>Null if a tail has no derivation of that rank.</summary>
    private Choice? Make(int node, int edge, int beforeRank, int childRank)
    {
        _budget.Spend();
        Bytes += BytesPerChoice;
        var tails = Tails(node, edge);
        var before = tails.Before < 0 ? null : Find(tails.Before, beforeRank);
        var child = tails.Child < 0 ? null : Find(tails.Child, childRank);
        var cost = Cost(node, edge) + (before?.Cost ?? 0) + (child?.Cost ?? 0);
        return (tails.Before >= 0 && before is null) || (tails.Child >= 0 && child is null)
            ? null
            : new Choice(node, edge, cost, before, beforeRank, child, childRank);
    }

    private sealed record Ranked(List<Choice> Found)
    {
        public MinHeap<Choice>? Open { get; set; }

        public bool IsComplete { get; set; }
    }
}
