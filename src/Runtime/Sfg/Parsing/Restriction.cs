namespace GrammarGen.Sfg;

/// <summary>
/// Cuts a state's graph down to what later unifications can see, so that states are equal although their phrases are
/// built differently. Arcs that no graph asks for go without a trace. The others go below a depth, and leave a seal.
/// </summary>
internal sealed class Restriction(SfgLabels labels, int depth)
{
    /// <summary>The depth at which nothing is cut.</summary>
    public const int Whole = int.MaxValue;

    private enum Fate
    {
        Keep,
        KeepLabel,
        Drop,
        Seal,
    }

    /// <summary>Null if a demand is cut off, since nothing can meet it any more.</summary>
    public Graph? Apply(Draft draft)
    {
        if (depth == Whole)
        {
            return draft.ToGraph();
        }

        var demands = Demands(draft, draft.All());
        var room = RoomBelow(draft);
        var hasSeal = false;
        for (var node = 0; node < room.Length; node++)
        {
            if (room[node] > 0 && draft[node].Is(NodeKind.Phrase))
            {
                Cut(draft, node, room[node]);
                hasSeal |= draft[node].Is(NodeKind.Sealed);
            }
        }

        // Behind a seal the demand may yet be met. The state lives on, so that a look behind the seal is noticed.
        var hasLost = demands > 0 && Demands(draft, draft.Kept()) < demands;
        draft.IsDoomed |= hasLost;
        return hasLost && !hasSeal ? null : draft.ToGraph();
    }

    /// <summary>
    /// Counts the constraint arcs, open labels and pseudo-R-signs, which all have to unify with something.
    /// </summary>
    public int Demands(Draft draft, List<int> nodes)
    {
        var count = 0;
        foreach (var node in nodes)
        {
            foreach (var arc in draft[node].Arcs)
            {
                var isDemand = arc.Is(ArcKind.Constraint)
                    ? !arc.Is(ArcKind.Optional)
                    : labels.Is(arc.Label, LabelKind.Unresolved);
                count += isDemand ? 1 : 0;
            }
        }

        return count;
    }

    private void Cut(Draft draft, int number, int room)
    {
        var node = draft[number];
        if (Array.Exists(node.Arcs, arc => FateOf(node, arc, room) == Fate.Seal))
        {
            draft[number] = node with { Kind = node.Kind | NodeKind.Sealed };
        }

        draft.Rewrite(number, arc => FateOf(node, arc, room) switch
        {
            Fate.Keep => arc,
            Fate.KeepLabel => arc with { Target = Graph.None },
            _ => null,
        });
    }

    /// <summary>
    /// For each node that stays, one more than the number of finished phrases that stay open from it down.
    /// </summary>
    private int[] RoomBelow(Draft draft)
    {
        var rooms = new int[draft.Count];
        var todo = new Stack<int>();
        Visit(0, depth + 1);
        Visit(draft.Gap, depth + 1);
        Visit(draft.Dangling, depth + 1);
        while (todo.Count > 0)
        {
            var next = todo.Pop();
            var (node, room) = (draft[next], rooms[next]);
            foreach (var arc in node.Arcs)
            {
                if (FateOf(node, arc, room) == Fate.Keep)
                {
                    Visit(arc.Target, node.Is(NodeKind.Finished) ? Math.Max(1, room - 1) : room);
                }
            }
        }

        return rooms;

        void Visit(int node, int room)
        {
            if (node != Graph.None && rooms[node = draft.Find(node)] < room)
            {
                rooms[node] = room;
                todo.Push(node);
            }
        }
    }

    private Fate FateOf(in Node node, Arc arc, int room)
    {
        const ArcKind InUse = ArcKind.Incomplete | ArcKind.Tier | ArcKind.LeftOut | ArcKind.Gap;
        if (arc.Label < labels.Categories || !node.Is(NodeKind.Phrase) || arc.Is(InUse))
        {
            return Fate.Keep;
        }

        if (!labels.Is(arc.Label, LabelKind.Probed))
        {
            // A phrase that is still growing keeps its labels, against which the next one must be functional.
            return node.Is(NodeKind.Finished) ? Fate.Drop : Fate.KeepLabel;
        }

        return node.Is(NodeKind.Finished) && room == 1 ? Fate.Seal : Fate.Keep;
    }
}
