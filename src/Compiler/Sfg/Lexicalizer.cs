using Antlr4.Runtime;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Sfg;

namespace GrammarGen.Compiler.Sfg;

/// <summary>A graph that the parser can take. Its labels are still <see cref="Features"/>.</summary>
internal sealed record LexicalGraph(Graph Graph, SurfacePlan Plan);

/// <summary>Checks that a combination of rule graphs is well formed, and works out its tree of surface arcs.</summary>
/// <param name="combination">The graph.</param>
/// <param name="owner">The word of its entry, or the keyword of its start statement.</param>
/// <param name="features">Its labels.</param>
/// <param name="context">Takes what is wrong.</param>
internal sealed class Lexicalizer(Combination combination, IToken owner, Features features, SfgContext context)
{
    private readonly Node[] _nodes = combination.Graph.Nodes;

    // The surface arcs, depth-first; an arc's index is its place.
    private readonly List<(int Source, Arc Arc, int Parent)> _tree = [];

    private string Subject =>
        combination.Name is "" ? $"graph of '{owner.Text}'" : $"graph {combination.Name} of '{owner.Text}'";

    private IEnumerable<int> Phrases => Enumerable.Range(0, _nodes.Length).Where(IsPhrase);

    /// <summary>Null after a fault, which is reported.</summary>
    public LexicalGraph? Lexicalize(Precedence precedence)
    {
        context.Spend(50 * _nodes.Length);
        if (!HasGoodArcs() || !HasOneAnchor() || !FindTree() || PlanOf(precedence) is not { } plan)
        {
            return null;
        }

        return Prepare(plan) is { } graph ? new LexicalGraph(graph, plan) : null;
    }

    /// <summary>The same for a start graph, which has no words of its own.</summary>
    public Graph? AsStart()
    {
        if (!HasGoodArcs())
        {
            return null;
        }

        if (Phrases.Any())
        {
            Malformed("has an anchor or a surface arc; use constraint arcs");
            return null;
        }

        if (_nodes[0].Arcs.Any(IsDangling))
        {
            Malformed("has a dangling root");
            return null;
        }

        return Prepare(new SurfacePlan());
    }

    private bool IsDangling(Arc arc) => features[arc.Label].Kind == FeatureKind.Dangling;

    private bool IsPhrase(int node) => _nodes[node].Value == Node.Word || _nodes[node].Arcs.Any(features.IsSsr);

    /// <summary>Returns false, for the check that has failed.</summary>
    private bool Malformed(string fault, Arc? culprit = null) => context.Report(
        DiagnosticRules.MalformedSGraph,
        combination.PlaceOf(feature => feature == culprit?.Label) ?? owner,
        $"The {Subject} {fault}.",
        owner.Text);

    private bool HasOneAnchor()
    {
        var anchors = _nodes.Count(node => node.Value == Node.Word);
        return anchors == 1 || Malformed($"has {anchors} anchors, and needs one: an arc such as [H] <>");
    }

    private bool HasGoodArcs()
    {
        var arcs = _nodes.SelectMany(node => node.Arcs).ToLookup(arc => features[arc.Label].Kind);
        var labels = arcs[FeatureKind.Relational].Select(arc => features[arc.Label].Label!);
        if (labels.FirstOrDefault(one => one.IsTotallyOpen) is { } label)
        {
            var at = combination.PlaceOf(
                part => features[part].Kind == FeatureKind.Relational && features[part].Label!.Subsumes(label));
            return context.Report(
                DiagnosticRules.TotallyOpenLabel,
                at ?? owner,
                $"The label {features.Signs.Show(label)} is totally open in the {Subject}. Close a side, "
                    + "or write & before it if it is to extend an arc.",
                owner.Text);
        }

        HashSet<int> related = [0, .. arcs[FeatureKind.Relational].Select(arc => arc.Target)];
        foreach (var arc in arcs[FeatureKind.Category])
        {
            if (related.Contains(arc.Target) || _nodes[arc.Target] is not { Arcs: [], Value: not Node.Word })
            {
                return Malformed($"has a category arc {features.Show(arc.Label)} whose value is not atomic", arc);
            }
        }

        return true;
    }

    private bool FindTree()
    {
        HashSet<int> reached = [0];
        if (!AddSurfaceArcs(0, Graph.None, reached))
        {
            return false;
        }

        return Phrases.All(reached.Contains)
            || Malformed("has an anchor or a surface arc that no path of surface arcs leads to");
    }

    private bool AddSurfaceArcs(int node, int parent, HashSet<int> reached)
    {
        foreach (var arc in _nodes[node].Arcs.Where(features.IsSsr))
        {
            if (_tree.Count == SurfacePlan.MaxArcs)
            {
                throw new SfgLimitException(owner, $"A graph has more than {SurfacePlan.MaxArcs} surface arcs.");
            }

            _tree.Add((node, arc, parent));

            // Of two arcs to one empty node, one may yet be closed by a Null sign.
            if (!IsPhrase(arc.Target))
            {
                continue;
            }

            if (!reached.Add(arc.Target))
            {
                return Malformed($"has a surface graph that is no tree, at {features.Show(arc.Label)}", arc);
            }

            if (!AddSurfaceArcs(arc.Target, _tree.Count - 1, reached))
            {
                return false;
            }
        }

        return true;
    }

    private SurfacePlan? PlanOf(Precedence precedence)
    {
        var plan = new SurfacePlan
        {
            Parents = [.. _tree.Select(arc => arc.Parent)],
            Before = new ulong[_tree.Count],
            After = new ulong[_tree.Count],
            Anchor = _tree.FindIndex(arc => _nodes[arc.Arc.Target].Value == Node.Word),
            Terminal = Where(arc => !IsPhrase(arc.Target)),
            Optional = Where(arc => arc.Is(ArcKind.Optional)),
        };
        plan.Spine = plan.Anchor == Graph.None ? 0 : plan.Advance(default, plan.Anchor, Side.Left).Started;
        foreach (var sisters in Enumerable.Range(0, _tree.Count).GroupBy(place => _tree[place].Source))
        {
            var places = sisters.ToList();
            var own = _nodes[sisters.Key].Arcs.Where(arc => features[arc.Label].Kind == FeatureKind.Precedence)
                .Select(arc => (arc.Label, combination.PlaceOf(feature => feature == arc.Label)!));
            var labels = places.ConvertAll(place => features[_tree[place].Arc.Label].Label!);
            if (precedence.Order(labels, own) is not { } pairs)
            {
                return null;
            }

            foreach (var (earlier, later) in pairs)
            {
                plan.After[places[earlier]] |= SurfacePlan.Bit(places[later]);
                plan.Before[places[later]] |= SurfacePlan.Bit(places[earlier]);
            }
        }

        return plan;

        ulong Where(Func<Arc, bool> holds) =>
            SurfacePlan.SetOf(Enumerable.Range(0, _tree.Count).Where(place => holds(_tree[place].Arc)));
    }

    /// <summary>
    /// Marks phrases and incomplete arcs, and closes off the arcs that lead to the graph's own phrases.
    /// </summary>
    private Graph? Prepare(SurfacePlan plan)
    {
        var dangling = _nodes[0].Arcs.Where(IsDangling).Select(arc => arc.Target).DefaultIfEmpty(Graph.None);
        var draft = new Draft(combination.Graph) { Dangling = dangling.Single() };
        for (var node = 0; node < _nodes.Length; node++)
        {
            draft[node] = draft[node] with { Kind = IsPhrase(node) ? NodeKind.Phrase : NodeKind.None };
            if (!draft.Rewrite(node, arc => Prepare(node, arc, plan)))
            {
                Malformed("has sister arcs with the same label, once they are closed off");
                return null;
            }
        }

        return draft.ToGraph();
    }

    private Arc? Prepare(int source, Arc arc, SurfacePlan plan)
    {
        if (features[arc.Label].Kind is FeatureKind.Precedence or FeatureKind.Dangling)
        {
            return null;
        }

        if (!features.IsSsr(arc))
        {
            return arc.Is(ArcKind.Constraint) ? arc : arc with { Kind = ArcKind.None };
        }

        var place = _tree.FindIndex(one => (one.Source, one.Arc) == (source, arc));
        if (!IsPhrase(arc.Target))
        {
            return arc with { Kind = arc.Kind | ArcKind.Incomplete, Place = place };
        }

        var closed = features.Add(features[arc.Label].Label!.CloseOff());
        return (plan.Spine & SurfacePlan.Bit(place)) == 0
            ? new Arc(closed, arc.Target, arc.Kind | ArcKind.Incomplete | ArcKind.Tier, place)
            : new Arc(closed, arc.Target, place == plan.Anchor ? ArcKind.None : ArcKind.Tier);
    }
}
