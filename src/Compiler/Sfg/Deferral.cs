using GrammarGen.Sfg;

namespace GrammarGen.Compiler.Sfg;

/// <summary>
/// Finds the incomplete arcs that raising, equi or extraction could close with a Null sign. The parser may pass over
/// these and no others, so that it makes no states that the paper's precedence conditions rule out.
/// </summary>
internal sealed class Deferral
{
    private readonly SfgLabels _labels;
    private readonly SfgContext _context;

    // Each Null-final arc that a graph brings to another's phrase, with the categories of its source.
    private readonly List<(int Label, bool IsSlashed, List<(int Label, int Atom)> Categories)> _closers;

    public Deferral(List<Graph> graphs, SfgLabels labels, SfgContext context)
    {
        (_labels, _context) = (labels, context);
        HashSet<string> seen = [];
        _closers =
        [
            .. from graph in graphs
               from node in graph.Nodes
               where !node.Is(NodeKind.Phrase)
               from arc in node.Arcs
               where !labels.Is(arc.Label, LabelKind.Surface)
               let categories = CategoriesOf(graph, node)
               let isSlashed = graph.Dangling != Graph.None && graph.Nodes[graph.Dangling] == node
               where seen.Add($"{arc.Label} {isSlashed} {string.Join("", categories)}")
               select (arc.Label, isSlashed, categories),
        ];
    }

    public ulong Find(Graph graph, bool bySlashedArc)
    {
        var places = 0UL;
        foreach (var node in graph.Nodes.Where(node => node.Is(NodeKind.Phrase)))
        {
            var own = CategoriesOf(graph, node);
            foreach (var arc in node.Arcs.Where(arc => arc.Is(ArcKind.Incomplete)))
            {
                _context.Spend(_closers.Count * (1 + own.Count + _labels.Unifications[arc.Label].Length));
                var isClosable = _closers.Exists(closer => closer.IsSlashed == bySlashedArc
                    && _labels.Unify(arc.Label, closer.Label) != Graph.None
                    && !closer.Categories.Exists(a => own.Exists(b => a.Label == b.Label && a.Atom != b.Atom)));
                places |= isClosable ? SurfacePlan.Bit(arc.Place) : 0;
            }
        }

        return places;
    }

    private List<(int Label, int Atom)> CategoriesOf(Graph graph, Node node) =>
    [
        .. node.Arcs.Where(arc => arc.Label < _labels.Categories && graph.Nodes[arc.Target].Value != 0)
            .Select(arc => (arc.Label, graph.Nodes[arc.Target].Value)),
    ];
}
