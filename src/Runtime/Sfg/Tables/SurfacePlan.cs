using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Sfg;

internal enum Side : byte
{
    Left,
    Right,
}

/// <summary>How far the parser has come with a lexicalised graph.</summary>
/// <param name="Started">The arcs that have words.</param>
/// <param name="Cursor">The arc above the one that was completed last; none for the root.</param>
/// <param name="Side">Where that was. All leftward completions come first.</param>
internal readonly record struct Progress(ulong Started, int Cursor, Side Side);

/// <summary>
/// The tree of a lexicalised graph's surface arcs, with their precedence. An arc's number in it is its place, and a
/// set of arcs has a bit for each.
/// </summary>
internal sealed class SurfacePlan : ITable
{
    public const int MaxArcs = 64;

    /// <summary>The arc above each, which has a lower place; none for an arc of the root.</summary>
    public int[] Parents = [];

    /// <summary>For each arc, the sisters that must precede it.</summary>
    public ulong[] Before = [];

    /// <summary>For each arc, the sisters that must follow it.</summary>
    public ulong[] After = [];

    /// <summary>The path from the root to the anchor.</summary>
    public ulong Spine;

    public ulong Terminal;

    public ulong Optional;

    /// <summary>The arcs that a governor could close with a Null sign, so that they need no words.</summary>
    public ulong Governable;

    /// <summary>Those that a slashed arc could close.</summary>
    public ulong Extractable;

    /// <summary>The arc whose target is the anchor.</summary>
    public int Anchor = Graph.None;

    public Progress Start => new(Spine, Anchor == Graph.None ? Anchor : Parents[Anchor], Side.Left);

    public static ulong Bit(int place) => 1UL << place;

    public static ulong SetOf(IEnumerable<int> places) => places.Aggregate(0UL, (set, place) => set | Bit(place));

    /// <summary>The terminal arcs for which Left-Precedence or Right-Precedence holds.</summary>
    public List<int> Next(Progress progress, Side side, bool allowsGaps)
    {
        List<int> places = [];
        for (var open = Reachable(progress, side) & Terminal; open != 0; open &= open - 1)
        {
            var after = Advance(progress, Bits.Lowest(open), side);
            if ((Missing(after, allowsGaps) & ~Reachable(after, Side.Left) & ~Reachable(after, Side.Right)) == 0)
            {
                places.Add(Bits.Lowest(open));
            }
        }

        return places;
    }

    public Progress Advance(Progress progress, int place, Side side)
    {
        var started = progress.Started;
        for (var arc = place; arc != Graph.None; arc = Parents[arc])
        {
            started |= Bit(arc);
        }

        return new Progress(started, Parents[place], side);
    }

    /// <summary>The arcs that cannot do without words, and have none yet.</summary>
    public ulong Missing(Progress progress, bool allowsGaps)
    {
        var wanted = 0UL;
        for (var arc = 0; arc < Parents.Length; arc++)
        {
            wanted |= Parents[arc] == Graph.None || (progress.Started & Bit(Parents[arc])) != 0 ? Bit(arc) : 0;
        }

        return wanted & ~(progress.Started | Optional | Governable | (allowsGaps ? Extractable : 0));
    }

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Parents);
        stream.Array(ref Before);
        stream.Array(ref After);
        stream.Value(ref Spine);
        stream.Value(ref Terminal);
        stream.Value(ref Optional);
        stream.Value(ref Governable);
        stream.Value(ref Extractable);
        stream.Value(ref Anchor);
    }

    /// <summary>
    /// The arcs that could take the next words on a side, if all between were skipped. A phrase is contiguous, so they
    /// start from the nodes at the edge of the words so far, or lie below such arcs.
    /// </summary>
    private ulong Reachable(Progress progress, Side side)
    {
        if (side < progress.Side)
        {
            return 0;
        }

        ulong edge = 0, reached = 0;
        for (var arc = side == progress.Side ? progress.Cursor : Start.Cursor; arc != Graph.None; arc = Parents[arc])
        {
            edge |= Bit(arc);
        }

        var barred = side == Side.Left ? Before : After;
        for (var arc = 0; arc < Parents.Length; arc++)
        {
            var isAtEdge = Parents[arc] == Graph.None || ((edge | reached) & Bit(Parents[arc])) != 0;
            reached |= isAtEdge && ((barred[arc] | Bit(arc)) & progress.Started) == 0 ? Bit(arc) : 0;
        }

        return reached;
    }
}
