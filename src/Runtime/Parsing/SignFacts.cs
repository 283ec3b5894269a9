using System.Runtime.InteropServices;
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
