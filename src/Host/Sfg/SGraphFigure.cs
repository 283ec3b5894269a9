using GrammarGen.Host.Pictures;
using GrammarGen.Sfg;

namespace GrammarGen.Host.Sfg;

/// <summary>
/// An S-graph as a tree. A node that arcs share stands where the surface tree has it, and elsewhere as its tag. Arcs
/// that are not surface arcs are dashed.
/// </summary>
internal sealed class SGraphFigure
{
    private readonly Dictionary<SGraphNode, SGraphArc?> _homes = [];
    private readonly HashSet<SGraphNode> _shared = [];
    private readonly Dictionary<SGraphNode, int> _tags = [];

    private SGraphFigure(SGraphNode root)
    {
        // A node's home is the first arc to reach it, and surface arcs go first.
        PriorityQueue<SGraphArc, (bool IsBelowSurface, int Order)> open = new();
        int order = 0;
        Settle(root, null);
        while (open.TryDequeue(out var arc, out _))
        {
            Settle(arc.Target, arc);
        }

        void Settle(SGraphNode node, SGraphArc? home)
        {
            if (!_homes.TryAdd(node, home))
            {
                _shared.Add(node);
                return;
            }

            open.EnqueueRange(Relational(node).Select(arc => (arc, (!arc.IsIn(LabelKind.Surface), order++))));
        }
    }

    public static Picture Of(SfgReading reading) => new(
        new("S-graph", Draw(reading.Graph)),
        new("Surface tree", Draw(reading.SurfaceTree), IsExtra: true),
        new("Predicate-argument graph", Draw(reading.PredicateArgumentGraph), IsExtra: true))
    {
        Remark = RelationsOf(reading),
    };

    public static string RelationsOf(SfgReading reading) => string.Join(' ', ["relations:", .. reading.Relations]);

    private static FigureNode Draw(SGraphNode root) => new SGraphFigure(root).Draw(root, null);

    private static IEnumerable<SGraphArc> Relational(SGraphNode node) => node.Arcs.Where(arc => !arc.IsCategory);

    private static FeatureStructure Categories(SGraphNode node)
    {
        var matrix = new FeatureStructure("");
        foreach (var arc in node.Arcs.Where(arc => arc.IsCategory))
        {
            matrix.Add(arc.Signs[0], new FeatureStructure(arc.Target.Value ?? ""));
        }

        return matrix;
    }

    /// <summary>A phrase is labelled with the value of its first category arc.</summary>
    private FigureNode Draw(SGraphNode node, SGraphArc? arc)
    {
        bool isAtom = node is { Value: not null, Position: null }, isHome = isAtom || _homes[node] == arc;
        int? tag = null;
        if (!isAtom && _shared.Contains(node))
        {
            _tags.TryAdd(node, _tags.Count + 1);
            tag = _tags[node];
        }

        string label = node.Value ?? node.Arcs.FirstOrDefault(one => one.IsCategory)?.Target.Value ?? "•";
        return new(isHome ? label : "", isHome ? Relational(node).Select(below => Draw(below.Target, below)) : [])
        {
            Style = node.Position is null ? NodeStyle.Label : NodeStyle.Word,
            Edge = arc?.Label,
            IsDashed = arc?.IsIn(LabelKind.Surface) == false,
            Tag = tag,
            Structure = isHome && node.Value is null ? () => Categories(node) : null,
        };
    }
}
