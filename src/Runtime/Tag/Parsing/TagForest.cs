using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>An item that is a part of some derivation.</summary>
/// <param name="Move">As in <see cref="Item"/>.</param>
/// <param name="Start">Its first token.</param>
/// <param name="Anchor">The token that anchors its tree, or -1.</param>
/// <param name="EdgesEnd">Where its edges end. They start where those of the node before it end.</param>
internal readonly record struct ForestNode(int Move, int Start, int Anchor, int EdgesEnd);

/// <summary>
/// All derivations of a sentence, packed. A node comes after those that its edges name. Features have been unified
/// already, so every choice of edges is a derivation, and no two choices are the same one.
/// </summary>
internal sealed class TagForest(ForestNode[] nodes, Edge[] edges, TreeUse[] uses, (int Node, StartSymbol Start)[] roots)
{
    public static TagForest None { get; } = new([], [], [], []);

    public ForestNode[] Nodes => nodes;

    public TreeUse[] Uses => uses;

    public (int Node, StartSymbol Start)[] Roots => roots;

    /// <summary>
    /// Whether trees without words can repeat for ever. The edges that close such loops are left out.
    /// </summary>
    public bool IsEndless { get; private init; }

    /// <summary>Copies what the roots need out of a chart.</summary>
    public static TagForest Of(
        ItemTable table, ReadOnlySpan<TreeUse> uses, List<(int Item, StartSymbol Start)> roots, Budget budget)
    {
        if (roots.Count == 0)
        {
            return None;
        }

        var copy = new Copy(table, budget);
        (int Node, StartSymbol)[] tops = [.. roots.Select(root => (copy.Of(root.Item), root.Start))];
        return new TagForest(
            [.. copy.Nodes], [.. copy.Edges], uses.ToArray(), Array.FindAll(tops, top => top.Node >= 0))
        {
            IsEndless = copy.HasLoop,
        };
    }

    public ReadOnlySpan<Edge> EdgesOf(int node)
    {
        var first = node == 0 ? 0 : nodes[node - 1].EdgesEnd;
        return edges.AsSpan(first, nodes[node].EdgesEnd - first);
    }

    /// <summary>The number of derivations, or <see cref="long.MaxValue"/> if there are that many or more.</summary>
    public long Count()
    {
        var counts = new long[nodes.Length];
        for (var node = 0; node < nodes.Length; node++)
        {
            foreach (var (before, child) in EdgesOf(node))
            {
                // At the start of a tree the child is a use, and no node.
                var ways = before < 0 ? 1 : Counts.Product(counts[before], child < 0 ? 1 : counts[child]);
                counts[node] = Counts.Sum(counts[node], ways);
            }
        }

        return roots.Aggregate(0L, (total, root) => Counts.Sum(total, counts[root.Node]));
    }

    /// <summary>A depth-first walk with a stack of its own.</summary>
    private sealed class Copy(ItemTable table, Budget budget)
    {
        private const int Unseen = -1, Open = -2, Empty = -3;

        // One higher than the item's node, so that a new array says that none is seen.
        private readonly int[] _numbers = new int[table.Items.Count];

        // The items to enter, and the complements of those to close.
        private readonly Stack<int> _work = new();

        public List<ForestNode> Nodes { get; } = [];

        public List<Edge> Edges { get; } = [];

        public bool HasLoop { get; private set; }

        public int Of(int root)
        {
            for (_work.Push(root); _work.Count > 0; budget.Spend())
            {
                var item = _work.Pop();
                if (item < 0)
                {
                    Close(~item);
                }
                else if (NodeOf(item) == Unseen)
                {
                    Enter(item);
                }
            }

            return NodeOf(root);
        }

        private int NodeOf(int item) => _numbers[item] - 1;

        private void Enter(int item)
        {
            _numbers[item] = Open + 1;
            _work.Push(~item);
            for (var link = table.Items[item].Edges; link >= 0; link = table.Edges[link].Previous)
            {
                if (table.Edges[link].Edge is { Before: >= 0 } edge)
                {
                    _work.Push(edge.Before);
                    _work.Push(edge.Child < 0 ? edge.Before : edge.Child);
                }
            }
        }

        private void Close(int item)
        {
            var own = table.Items[item];
            var first = Edges.Count;
            for (var link = own.Edges; link >= 0; link = table.Edges[link].Previous)
            {
                var edge = table.Edges[link].Edge;
                var copy = edge.Before < 0
                    ? edge
                    : new Edge(NodeOf(edge.Before), edge.Child < 0 ? -1 : NodeOf(edge.Child));
                HasLoop |= copy.Before == Open || copy.Child == Open;
                if (copy is { Before: > Open, Child: > Open })
                {
                    Edges.Add(copy);
                }
            }

            Edges.Reverse(first, Edges.Count - first);
            if (Edges.Count == first)
            {
                _numbers[item] = Empty + 1;
                return;
            }

            _numbers[item] = Nodes.Count + 1;
            Nodes.Add(new ForestNode(own.Move, own.Extent.Start, own.Anchor, Edges.Count));
        }
    }
}
