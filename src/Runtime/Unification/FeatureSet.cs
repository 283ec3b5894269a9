using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>A set of features, seen as slots.</summary>
internal sealed class FeatureSet(Signature signature, FeatureId[] features)
{
    // The top bit marks an entry as computed.
    private const ulong Known = 1UL << 63;

    private readonly ulong[] _slots = new ulong[signature.Types.Count];

    /// <summary>The slots of a type that hold one of the features. Those past the 63rd are never among them.</summary>
    public ulong SlotsOf(TypeId type)
    {
        ref var slots = ref _slots[(int)type];
        if (slots == 0)
        {
            slots = Known;
            foreach (var feature in features)
            {
                var slot = signature.Features.Slot(feature);
                slots |= slot < 63 && signature.IsAppropriate(type, feature) ? 1UL << slot : 0;
            }
        }

        return slots & ~Known;
    }

    public static bool Has(ulong slots, int slot) => slot < 63 && ((slots >> slot) & 1) != 0;
}
