using GrammarGen.Generated;
using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>All that is chosen in one completion.</summary>
/// <param name="Place">The arc of the head that is completed.</param>
/// <param name="Gap">The arc of the dependent that is left to a slashed arc, if any.</param>
/// <param name="Binds">Whether that is the head's own slashed arc.</param>
internal readonly record struct Move(sbyte Place, sbyte Gap, bool Binds);

/// <summary>
/// The paper's Unify-at-end-of-Path, on the graphs of states or on whole ones. A dependent has to be complete only
/// after the unification, which may close its arcs with Null signs. One arc may remain, as a gap.
/// </summary>
internal sealed class Completer(
    SfgTables tables, LabelUnification unifyLabels, int depth, bool allowsGaps, Budget budget)
{
    // The place of a gap that a dependent has from a dependent of its own.
    private const int Inherited = SurfacePlan.MaxArcs;

    private readonly SfgLabels _labels = tables.Labels;
    private readonly Restriction _restriction = new(tables.Labels, depth);
    private readonly SUnifier _unifier = new(unifyLabels, tables.Labels.Categories, _ => budget.Spend());

    /// <summary>The graph as a dependent, which takes no more words. Null if it cannot be one.</summary>
    public Graph? Finish(Graph graph)
    {
        if (graph.Dangling != Graph.None)
        {
            return null;
        }

        var draft = new Draft(graph);
        for (var node = 0; node < draft.Count; node++)
        {
            if (draft[node].Is(NodeKind.Phrase))
            {
                draft[node] = draft[node] with { Kind = draft[node].Kind | NodeKind.Finished };
                draft.Rewrite(node, LeaveOut);
            }
        }

        return _restriction.Apply(draft);
    }

    /// <summary>The results of completing an arc of the head with a finished dependent.</summary>
    public IEnumerable<(Move Move, Graph Graph)> Complete(Graph head, SurfacePlan plan, int place, Graph dependent)
    {
        if (Find(head, place) is not var (_, slot) || Clash(head, slot.Target, dependent))
        {
            return [];
        }

        return Attach(head, plan, place, dependent) is { } attached ? Results(head, place, attached) : [];
    }

    /// <summary>A finished graph as a parse, unified with the first start graph that makes it a good one.</summary>
    public Graph? Accept(Graph finished)
    {
        for (var i = 0; i < tables.Starts.Count && !finished.IsDoomed; i++)
        {
            var draft = new Draft(Graph.Decode(tables.Starts[i]), finished);
            if (_unifier.Unify(draft, 0, draft.SecondRoot) is { } unified
                && GapChoices(unified).Contains((Graph.None, Graph.None))
                && _restriction.Demands(Settle(unified, Graph.None), unified.All()) == 0)
            {
                return unified.ToGraph();
            }
        }

        return null;
    }

    /// <summary>An incomplete arc, and its source.</summary>
    public static (int Source, Arc Arc)? Find(Graph head, int place)
    {
        for (var node = 0; node < head.Nodes.Length; node++)
        {
            foreach (var arc in head.Nodes[node].Arcs)
            {
                if (arc.Place == place && arc.Is(ArcKind.Incomplete))
                {
                    return (node, arc);
                }
            }
        }

        return null;
    }

    /// <summary>What becomes of an arc when its phrase takes no more words. An optional tier just goes.</summary>
    private static Arc? LeaveOut(Arc arc) => arc switch
    {
        _ when arc.Is(ArcKind.Gap) => arc with { Kind = ArcKind.LeftOut, Place = Inherited },
        _ when !arc.Is(ArcKind.Incomplete) => arc,
        _ when arc.Is(ArcKind.Tier) && arc.Is(ArcKind.Optional) => null,
        _ => arc with { Kind = (arc.Kind & ArcKind.Optional) | ArcKind.LeftOut },
    };

    private IEnumerable<(Move, Graph)> Results(Graph head, int place, Draft attached)
    {
        var choices = GapChoices(attached);
        foreach (var (source, gap) in choices)
        {
            var mayBind = gap != Graph.None && head.Dangling != Graph.None;
            if (mayBind && Bind(Settle(attached.Copy(), gap), source) is { } bound
                && _restriction.Apply(bound) is { } whole)
            {
                yield return (new Move((sbyte)place, (sbyte)gap, true), whole);
            }

            if (gap == Graph.None || head.Gap == Graph.None)
            {
                var draft = Settle(choices.Count == 1 ? attached : attached.Copy(), gap);
                draft.Gap = gap == Graph.None ? head.Gap : source;
                if (_restriction.Apply(draft) is { } graph)
                {
                    yield return (new Move((sbyte)place, (sbyte)gap, false), graph);
                }
            }
        }
    }

    /// <summary>A quick check of the category arcs, on which most completions fail.</summary>
    private bool Clash(Graph head, int slot, Graph dependent)
    {
        var (given, at) = (dependent.Nodes[0].Arcs, 0);
        foreach (var wanted in head.Nodes[slot].Arcs)
        {
            while (at < given.Length && given[at].Label < wanted.Label)
            {
                at++;
            }

            if (wanted.Label < _labels.Categories && at < given.Length && given[at].Label == wanted.Label)
            {
                var (a, b) = (head.Nodes[wanted.Target].Value, dependent.Nodes[given[at].Target].Value);
                if (a != 0 && b != 0 && a != b)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private Draft? Attach(Graph head, SurfacePlan plan, int place, Graph dependent)
    {
        var draft = new Draft(head, dependent);
        for (var at = place; at != Graph.None && Find(head, at) is var (source, old); at = plan.Parents[at])
        {
            var closed = new Arc(_labels.ClosedOff[old.Label], old.Target, old.Kind & ArcKind.Tier);
            if (!draft.Rewrite(source, arc => arc == old ? closed : arc))
            {
                return null;
            }
        }

        return _unifier.Unify(draft, Find(head, place)!.Value.Arc.Target, draft.SecondRoot);
    }

    /// <summary>
    /// What may be the dependent's gap: the one arc that it still lacks, or else none or any optional one.
    /// </summary>
    private List<(int Source, int Place)> GapChoices(Draft draft)
    {
        List<(int, int)> needed = [], optional = [(Graph.None, Graph.None)];
        foreach (var node in draft.All())
        {
            foreach (var arc in draft[node].Arcs)
            {
                if (!arc.Is(ArcKind.LeftOut) || !_labels.Is(arc.Label, LabelKind.Surface))
                {
                    continue;
                }

                if (allowsGaps && _labels.Is(arc.Label, LabelKind.Extractable))
                {
                    (arc.Is(ArcKind.Optional) ? optional : needed).Add((node, arc.Place));
                }
                else if (!arc.Is(ArcKind.Optional))
                {
                    return [];
                }
            }
        }

        return needed.Count switch { 0 => optional, 1 => needed, _ => [] };
    }

    /// <summary>
    /// Marks the gap, skips the dependent's other optional arcs, and clears those that a Null sign has closed.
    /// </summary>
    private Draft Settle(Draft draft, int gap)
    {
        Func<Arc, Arc?> settle = arc => arc switch
        {
            _ when !arc.Is(ArcKind.Incomplete | ArcKind.LeftOut | ArcKind.Gap) => arc,
            _ when !_labels.Is(arc.Label, LabelKind.Surface) => new Arc(arc.Label, arc.Target),
            _ when !arc.Is(ArcKind.LeftOut) => arc,
            _ when arc.Place == gap => new Arc(arc.Label, arc.Target, ArcKind.Gap),
            _ => null,
        };
        foreach (var node in draft.All())
        {
            draft.Rewrite(node, settle);

            // The dependent's tiers were kept only as the way to the arcs that it had left out.
            if (draft[node].Is(NodeKind.Finished))
            {
                draft.Rewrite(node, arc => arc with { Kind = arc.Kind & ~ArcKind.Tier });
            }
        }

        return draft;
    }

    /// <summary>Unifies the dangling root with the source of the gap, which the slashed arc must close.</summary>
    private Draft? Bind(Draft draft, int source)
    {
        if (_unifier.Unify(draft, draft.Dangling, source) is not { } bound
            || Array.Exists(Settle(bound, Graph.None)[source].Arcs, arc => arc.Is(ArcKind.Gap)))
        {
            return null;
        }

        bound.Dangling = Graph.None;
        return bound;
    }
}
