using GrammarGen.Tables;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace GrammarGen.Types;

/// <summary>
/// A hierarchy closed under greatest lower bounds. Each type has its descendants, itself among them, as a bit vector
/// (Aït-Kaci et al. 1989) of which only the 128-bit blocks that are not zero are stored. Since a type is numbered
/// after its supertypes, the meet of two types is the first bit that their vectors share.
/// </summary>
internal sealed class TypeHierarchy : ITable
{
    public const int BlockShift = 7;

    public StringTable Names = new();

    /// <summary>The immediate supertypes of each type.</summary>
    public Rows Parents = new();

    /// <summary>For each type, the ascending numbers of its stored blocks.</summary>
    public Rows BlockNumbers = new();

    /// <summary>Two words for each value of <see cref="BlockNumbers"/>.</summary>
    public ulong[] Blocks = [];

    /// <summary>The supertype of all strings.</summary>
    public TypeId StringType;

    /// <summary>The number of types. Any higher id is a string.</summary>
    public int Count => Names.Count;

    public bool IsString(TypeId type) => (int)type >= Count;

    public TypeId Find(string name) => (TypeId)Names.IndexOf(name);

    public bool Subsumes(TypeId general, TypeId specific)
    {
        if (general == specific || IsString(general))
        {
            return general == specific;
        }

        var bit = (int)(IsString(specific) ? StringType : specific);
        var first = BlockNumbers.Starts[(int)general];
        var count = BlockNumbers.Starts[(int)general + 1] - first;
        var block = Array.BinarySearch(BlockNumbers.Values, first, count, bit >> BlockShift);
        return block >= 0 && (Blocks[(2 * block) + ((bit >> 6) & 1)] & (1UL << bit)) != 0;
    }

    public TypeId Meet(TypeId a, TypeId b)
    {
        if (a > b)
        {
            (a, b) = (b, a);
        }

        if (IsString(b))
        {
            return Subsumes(a, b) ? b : TypeId.None;
        }

        var starts = BlockNumbers.Starts;
        var numbers = BlockNumbers.Values;
        int i = starts[(int)a], endA = starts[(int)a + 1], j = starts[(int)b], endB = starts[(int)b + 1];
        while (i < endA && j < endB)
        {
            var order = numbers[i] - numbers[j];
            if (order == 0 && FirstSharedBit(i, j) is >= 0 and var bit)
            {
                return (TypeId)((numbers[i] << BlockShift) + bit);
            }

            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return TypeId.None;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Names);
        stream.Table(ref Parents);
        stream.Table(ref BlockNumbers);
        stream.Array(ref Blocks);
        stream.Value(ref StringType);
    }

    private int FirstSharedBit(int blockA, int blockB)
    {
#if NET
        var shared = Vector128.Create(Blocks, 2 * blockA) & Vector128.Create(Blocks, 2 * blockB);
        var (low, high) = (shared[0], shared[1]);
#else
        var (low, high) =
            (Blocks[2 * blockA] & Blocks[2 * blockB], Blocks[(2 * blockA) + 1] & Blocks[(2 * blockB) + 1]);
#endif
        return low != 0 ? Bits.Lowest(low) : high != 0 ? 64 + Bits.Lowest(high) : -1;
    }
}
