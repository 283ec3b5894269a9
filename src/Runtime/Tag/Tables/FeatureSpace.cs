using GrammarGen.Tables;

namespace GrammarGen.Tag;

/// <summary>One path to an atomic value, such as <c>agr num</c>.</summary>
/// <param name="Sort">Features that equations connect have one sort, and so one numbering of values.</param>
/// <param name="Count">The number of the sort's values. With fewer than two, nothing can clash.</param>
/// <param name="Word">Where its bits are in a node's vector; -1 if it has too few or too many values for that.</param>
/// <param name="Shift">The first of those bits.</param>
internal readonly record struct AtomicFeature(int Sort, int Count, int Word, int Shift)
{
    /// <summary>A set of up to this many values is a bit mask. Larger sorts have numbered sets.</summary>
    public const int MaxBits = 32;

    public bool IsLarge => Count > MaxBits;

    public uint AllBits => Count >= MaxBits ? uint.MaxValue : (1u << Count) - 1;
}

/// <summary>
/// The features of a TAG. They are finite-valued, so a nested structure is flattened to its paths, and each side of a
/// node has one cell for each.
/// </summary>
internal sealed class FeatureSpace : ITable
{
    /// <summary>The hidden feature by which a tree asks for the lemma of a co-anchor.</summary>
    public const int Lemma = 0;

    /// <summary>The values of a cell that nothing has constrained.</summary>
    public const uint Any = uint.MaxValue;

    /// <summary>In a large sort, a value is its number plus one, and a disjunction its index with this bit.</summary>
    public const uint IsDisjunction = 1u << 30;

    /// <summary>States name cells in 16 bits.</summary>
    public const int MaxCells = 1 << 16;

    public StringTable Paths = new();

    public AtomicFeature[] All = [];

    public StringTable Atoms = new();

    /// <summary>For each sort, its atoms.</summary>
    public Rows Sorts = new();

    /// <summary>The disjunctions in large sorts, each as ascending values.</summary>
    public Rows Disjunctions = new();

    /// <summary>For each word of a vector, the highest bit of each feature, and the other bits.</summary>
    public ulong[] HighBits = [];

    public ulong[] LowBits = [];

    /// <summary>A side has two to this power cells, and at least 64.</summary>
    public int SideShift;

    public int Cell(int side, int feature) => (side << SideShift) | feature;

    public int SideOf(int cell) => cell >> SideShift;

    public int FeatureOf(int cell) => cell & ((1 << SideShift) - 1);

    /// <summary>
    /// Whether every feature has a value in both vectors: the sum carries into a high bit if a low one is set.
    /// </summary>
    public bool AreCompatible(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        for (var word = 0; word < a.Length; word++)
        {
            var (shared, low) = (a[word] & b[word], LowBits[word]);
            if ((~(((shared & low) + low) | shared) & HighBits[word]) != 0)
            {
                return false;
            }
        }

        return true;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Paths);
        stream.Array(ref All);
        stream.Table(ref Atoms);
        stream.Table(ref Sorts);
        stream.Table(ref Disjunctions);
        stream.Array(ref HighBits);
        stream.Array(ref LowBits);
        stream.Value(ref SideShift);
    }
}
