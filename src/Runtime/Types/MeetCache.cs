using System.Runtime.CompilerServices;
using GrammarGen.Unification;

namespace GrammarGen.Types;

/// <summary>
/// One thread's direct-mapped table of recent meets. An entry packs two types and their meet plus one.
/// </summary>
internal sealed class MeetCache(TypeHierarchy hierarchy)
{
    private const int IndexBits = 14;

    // The zero entry would claim that top and top have no meet, but equal types never get that far.
    private readonly ulong[] _entries = new ulong[1 << IndexBits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TypeId Meet(TypeId a, TypeId b)
    {
        if (a == b)
        {
            return a;
        }

        var key = ((ulong)(uint)a << Cell.TypeBits) | (uint)b;
        ref var entry = ref _entries[(int)((key * Bits.GoldenRatio) >> (64 - IndexBits))];
        return entry >> Cell.TypeBits == key
            ? (TypeId)(((int)entry & ((1 << Cell.TypeBits) - 1)) - 1)
            : Compute(a, b, key, ref entry);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TypeId Compute(TypeId a, TypeId b, ulong key, ref ulong entry)
    {
        var meet = hierarchy.Meet(a, b);
        entry = (key << Cell.TypeBits) | (uint)((int)meet + 1);
        return meet;
    }
}
