using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GrammarGen.Signs;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>A daughter position that a sign may fill, as far as the rule filter and the quick check can tell.</summary>
internal struct Fit
{
    public int Position;

    /// <summary>
    /// Zero until it is known; then, for a unary rule, the mother, and for a key daughter, the handle of her probe.
    /// Negative if the sign does not fit after all.
    /// </summary>
    public int Outcome;
}

/// <summary>
/// What the chart asks of a sign again and again, kept with the sign: its vector, a count, and its fits.
/// </summary>
internal readonly struct SignFacts(Node cells)
{
    public QuickVector Vector => new(cells);

    public Span<Fit> Fits => MemoryMarshal.Cast<int, Fit>(cells.Plus(QuickVector.Lanes + 1).Span(2 * Count));

    private int Count => cells.Plus(QuickVector.Lanes).Value;

    /// <summary>The cell that holds the outcome of one of the fits.</summary>
    public Node Outcome(int fit) => cells.Plus(QuickVector.Lanes + 2 + (2 * fit));
}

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
        var (next, daughters) = (scratch.Plus(QuickVector.Lanes + 1), workspace.Applier.DaughterVector(0).Cells);
        foreach (var position in positions)
        {
            (next.Value, next.Plus(1).Value) = (position, 0);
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
