namespace GrammarGen.Sfg;

/// <summary>
/// A node of an S-graph, and the graph below it: a word, an atom, or a node with arcs. A node that several arcs share
/// is one object, and arcs may form cycles.
/// </summary>
public sealed class SGraphNode
{
    internal SGraphNode(string? value, string? lemma = null, int? position = null) =>
        (Value, Lemma, Position) = (value, lemma, position);

    /// <summary>The word as it is in the input, or the atom; null for any other node.</summary>
    public string? Value { get; }

    /// <summary>The lemma of a word.</summary>
    public string? Lemma { get; }

    /// <summary>The position of a word among the tokens, from 0.</summary>
    public int? Position { get; }

    /// <summary>The category arcs, then the surface arcs in the order of their words, then the others.</summary>
    public IReadOnlyList<SGraphArc> Arcs { get; internal set; } = [];

    /// <summary>The graph on one line, in the notation of <c>.sfg</c> files.</summary>
    public override string ToString() => SGraphWriter.Write(this, isIndented: false);

    /// <summary>The graph in Graphviz's DOT language.</summary>
    public string ToDot() => SGraphWriter.Dot(this);

    /// <summary>This node and all below it, each once, breadth-first.</summary>
    internal List<SGraphNode> Nodes()
    {
        List<SGraphNode> nodes = [this];
        HashSet<SGraphNode> seen = [this];
        for (var i = 0; i < nodes.Count; i++)
        {
            nodes.AddRange(nodes[i].Arcs.Select(arc => arc.Target).Where(seen.Add));
        }

        return nodes;
    }
}
