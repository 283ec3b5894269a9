namespace GrammarGen.Sfg;

[Flags]
internal enum ArcKind
{
    None = 0,
    Optional = 1,
    Constraint = 2,

    /// <summary>A surface, structural and relational arc that the parser has yet to complete.</summary>
    Incomplete = 4,

    /// <summary>A non-terminal arc: its target has surface arcs of the same lexicalised graph.</summary>
    Tier = 8,

    /// <summary>An incomplete arc of a phrase that is just becoming a dependent.</summary>
    LeftOut = 16,

    /// <summary>An arc that was left out, and waits for a slashed arc.</summary>
    Gap = 32,
}

[Flags]
internal enum NodeKind
{
    None = 0,

    /// <summary>The anchor, or a node with surface arcs. No two unify, which keeps the surface graph a tree.</summary>
    Phrase = 1,

    /// <summary>A phrase that takes no more words.</summary>
    Finished = 2,

    /// <summary>A phrase that has lost arcs which some graph could ask for.</summary>
    Sealed = 4,
}

/// <summary>
/// <c>Place</c> is the arc's number in its <see cref="SurfacePlan"/>, while the parser needs it. A state has no
/// <c>Target</c> for an arc that nothing can follow any more.
/// </summary>
internal readonly record struct Arc(int Label, int Target, ArcKind Kind = ArcKind.None, int Place = Graph.None)
{
    /// <summary>Whether it is of any of these kinds.</summary>
    public bool Is(ArcKind kinds) => (Kind & kinds) != 0;
}

/// <summary>
/// <c>Value</c> is an atom's number from 1, <see cref="Word"/>, or 0 for none. <c>Arcs</c> are in the order of their
/// labels, and the array is never changed. Only the words of a whole graph have a <c>Token</c>.
/// </summary>
internal readonly record struct Node(int Value, Arc[] Arcs, NodeKind Kind = NodeKind.None, int Token = Graph.None)
{
    /// <summary>The value of an anchor whose word is no atom of the grammar, so that no graph can ask for it.</summary>
    public const int Word = -1;

    public bool Is(NodeKind kind) => (Kind & kind) != 0;

    /// <summary>Sorts arcs by label, and tells whether they are functional: no two have the same.</summary>
    public static bool Sort(Arc[] arcs)
    {
        var isFunctional = true;
        for (var i = 1; i < arcs.Length; i++)
        {
            var (arc, at) = (arcs[i], i);
            for (; at > 0 && arcs[at - 1].Label > arc.Label; at--)
            {
                arcs[at] = arcs[at - 1];
            }

            arcs[at] = arc;
            isFunctional &= at == 0 || arcs[at - 1].Label != arc.Label;
        }

        return isFunctional;
    }
}

/// <summary>
/// An S-graph. Its nodes are numbered breadth-first from the primary root, so equal graphs are equal.
/// </summary>
/// <param name="nodes">The primary root is the first.</param>
/// <param name="gap">The source of the arc that waits for a slashed arc.</param>
/// <param name="dangling">The dangling root.</param>
/// <param name="isDoomed">Whether a demand that was never met lies behind a seal.</param>
internal sealed class Graph(Node[] nodes, int gap = Graph.None, int dangling = Graph.None, bool isDoomed = false)
    : IEquatable<Graph>
{
    public const int None = -1;

    public static Graph Empty { get; } = new([new Node(0, [])]);

    public Node[] Nodes => nodes;

    public int Gap => gap;

    public int Dangling => dangling;

    public bool IsDoomed => isDoomed;

    public int ArcCount => nodes.Sum(node => node.Arcs.Length);

    public static Graph Decode(ReadOnlySpan<int> cells)
    {
        var (all, at) = (new Node[cells[0]], 2);
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = new Node(cells[at], new Arc[cells[at + 1]], (NodeKind)cells[at + 2]);
            at += 3;
            for (var j = 0; j < all[i].Arcs.Length; j++, at += 4)
            {
                all[i].Arcs[j] = new Arc(cells[at], cells[at + 1], (ArcKind)cells[at + 2], cells[at + 3]);
            }
        }

        return new Graph(all, None, cells[1]);
    }

    /// <summary>A graph of the grammar, as a row of its tables.</summary>
    public IEnumerable<int> Encode() =>
    [
        nodes.Length,
        dangling,
        .. nodes.SelectMany(node => new[] { node.Value, node.Arcs.Length, (int)node.Kind }
            .Concat(node.Arcs.SelectMany(arc => new[] { arc.Label, arc.Target, (int)arc.Kind, arc.Place }))),
    ];

    /// <summary>A lexicalised graph with a word at its anchor.</summary>
    public Graph Anchored(int value, int token) => new(
        Array.ConvertAll(nodes, node => node.Value == Node.Word ? node with { Value = value, Token = token } : node),
        gap,
        dangling);

    public bool Equals(Graph? other)
    {
        if (other?.Nodes.Length != nodes.Length
            || (gap, dangling, isDoomed) != (other.Gap, other.Dangling, other.IsDoomed))
        {
            return false;
        }

        for (var i = 0; i < nodes.Length; i++)
        {
            var (a, b) = (nodes[i], other.Nodes[i]);
            if ((a.Value, a.Kind, a.Token) != (b.Value, b.Kind, b.Token) || !a.Arcs.AsSpan().SequenceEqual(b.Arcs))
            {
                return false;
            }
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Graph);

    public override int GetHashCode()
    {
        var hash = gap;
        foreach (var node in nodes)
        {
            hash = (hash * 31) + node.Value;
            foreach (var arc in node.Arcs)
            {
                hash = (hash * 8191) + (arc.Label << 12) + (arc.Target << 6) + (int)arc.Kind;
            }
        }

        return hash;
    }
}
