using System.Runtime.CompilerServices;
using GrammarGen.Signs;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>Works out the facts of signs. Threads that race for a sign come to the same ones.</summary>
internal sealed class ChartSigns(Workspace workspace)
{
    private readonly FilterTable _filters = workspace.Tables.Filters;
    private readonly SignStore _store = workspace.Store;

    /// <param name="sign">The sign.</param>
    /// <param name="rule">Any rule that has made it, or <see cref="Forest.Word"/>.</param>
    /// <param name="precision">Exact signs get facts of their own each time, since their outcomes are others.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SignFacts Of(SignId sign, int rule, Precision precision)
    {
        var facts = precision == Precision.Restricted ? _store.Note(sign) : 0;
        return new SignFacts(_store.At(facts != 0 ? facts : Find(sign, rule, precision)));
    }

    private int Find(SignId sign, int rule, Precision precision)
    {
        var positions = _filters.Feeds[rule == Forest.Word ? _filters.Feeds.Count - 1 : rule];
        workspace.Shapes.Begin(isRestricted: true);
        var scratch = workspace.Unifier.Heap.Allocate(QuickVector.Lanes + 1 + (2 * positions.Length));
        var vector = _filters.Syntactic.Extract(_store[sign].Root, workspace.Unifier, new QuickVector(scratch));
        var next = scratch.Plus(QuickVector.Lanes + 1);
        var daughters = workspace.Applier.DaughterVector(0).Cells;
        foreach (var position in positions)
        {
            // Each fit is written, and kept only if it passes the quick check: that spares a branch.
            next.Value = position;
            next.Plus(1).Value = 0;
            next = next.Plus(vector.MayUnify(new QuickVector(daughters.Plus(position * QuickVector.Lanes))) ? 2 : 0);
        }

        var length = next.CellsFrom(scratch);
        scratch.Plus(QuickVector.Lanes).Value = (length - QuickVector.Lanes) / 2;
        var facts = _store.Keep(scratch.Span(length));
        if (precision == Precision.Restricted)
        {
            Volatile.Write(ref _store.Note(sign), facts);
        }

        return facts;
    }
}
