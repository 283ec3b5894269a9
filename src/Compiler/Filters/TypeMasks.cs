using GrammarGen.Types;

namespace GrammarGen.Compiler.Filters;

/// <summary>
/// Gives each type a 32-bit mask for the quick check. The types without subtypes take the bits in turn, and every
/// other type has the bits of its subtypes. Relatives are numbered together, so the masks are exact within a family
/// of up to 32 such types, and only let too much pass in a larger one.
/// </summary>
internal static class TypeMasks
{
    public static int[] Of(TypeHierarchy types)
    {
        var masks = new int[types.Count];
        masks[(int)types.StringType] = -1;
        var bit = 0;
        for (var type = types.Count - 1; type >= 0; type--)
        {
            if (masks[type] == 0)
            {
                // A shift counts modulo 32.
                masks[type] = 1 << bit++;
            }

            foreach (var parent in types.Parents[type])
            {
                masks[parent] |= masks[type];
            }
        }

        return masks;
    }
}
