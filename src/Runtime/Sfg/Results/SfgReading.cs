using GrammarGen.Tables;

namespace GrammarGen.Sfg;

/// <summary>One analysis of a sentence by a stratified feature grammar.</summary>
public sealed class SfgReading
{
    private readonly StringTable _heads;
    private readonly Lazy<SGraphNode> _surface;
    private readonly Lazy<SGraphNode> _arguments;

    internal SfgReading(SGraphNode graph, string derivation, StringTable heads)
    {
        Graph = graph;
        Derivation = new SfgDerivation(derivation);
        _heads = heads;
        _surface = new(() => Stratum(LabelKind.Surface));
        _arguments = new(() => Stratum(LabelKind.PredicateArgument));
    }

    /// <summary>The root of the S-graph.</summary>
    public SGraphNode Graph { get; }

    /// <summary>The arcs whose labels do not end with a Null sign, under their final R-signs.</summary>
    public SGraphNode SurfaceTree => _surface.Value;

    /// <summary>The arcs whose labels do not begin with a Null sign, under their initial R-signs.</summary>
    public SGraphNode PredicateArgumentGraph => _arguments.Value;

    /// <summary>The predicate-argument graph as relations between words, in the order of their heads.</summary>
    public IReadOnlyList<SfgRelation> Relations => field ??=
    [
        .. from node in PredicateArgumentGraph.Nodes()
           let head = HeadWord(node)
           where head is not null
           from arc in node.Arcs
           where !arc.IsCategory && arc != HeadArc(node)
           orderby head.Position
           select new SfgRelation(head, arc.Signs[0], HeadWord(arc.Target)),
    ];

    /// <summary>The anchors and rule graphs, and how they are combined.</summary>
    public SfgDerivation Derivation { get; }

    /// <summary>The S-graph.</summary>
    public override string ToString() => Graph.ToString();

    private SGraphNode Stratum(LabelKind stratum)
    {
        var nodes = Graph.Nodes();

        // Words and atoms are the same objects in every view.
        var copies = nodes.ToDictionary(node => node, node => node.Value is null ? new SGraphNode(null) : node);
        foreach (var node in nodes.Where(node => node.Value is null))
        {
            copies[node].Arcs =
                [.. node.Arcs.Where(arc => arc.IsIn(stratum)).Select(arc => arc.In(stratum, copies[arc.Target]))];
        }

        return copies[Graph];
    }

    private SGraphArc? HeadArc(SGraphNode node) => node.Arcs
        .Where(arc => !arc.IsCategory && _heads.IndexOf(arc.Signs[0]) >= 0)
        .OrderBy(arc => _heads.IndexOf(arc.Signs[0]))
        .FirstOrDefault();

    private SGraphNode? HeadWord(SGraphNode? node)
    {
        for (HashSet<SGraphNode> seen = []; node is { Position: null };)
        {
            node = seen.Add(node) ? HeadArc(node)?.Target : null;
        }

        return node;
    }
}
