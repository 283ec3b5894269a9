using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace GrammarGen.Unification;

/// <summary>
/// A quick-check vector: <see cref="Lanes"/> cells, each the bit mask of the type at one path. Types with a common
/// subtype share a bit. The cells lie in native memory, which does not move, and all of them are read unchecked.
/// </summary>
internal readonly unsafe struct QuickVector(Node cells)
{
    public const int Lanes = 32;

    public Node Cells { get; } = cells;

    public bool IsNull => Cells.IsNull;

    public Span<int> Masks => Cells.Span(Lanes);

    /// <summary>False only if the two structures cannot unify.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayUnify(QuickVector other)
    {
        uint* a = (uint*)Cells.Address, b = (uint*)other.Cells.Address;
#if NET
        if (Vector256.IsHardwareAccelerated)
        {
            var least = Vector256.Min(
                Vector256.Min(Wide(a, b, 0), Wide(a, b, 8)), Vector256.Min(Wide(a, b, 16), Wide(a, b, 24)));
            return !Vector256.EqualsAny(least, Vector256<uint>.Zero);
        }

        var low = Vector128.Min(
            Vector128.Min(Narrow(a, b, 0), Narrow(a, b, 4)), Vector128.Min(Narrow(a, b, 8), Narrow(a, b, 12)));
        var high = Vector128.Min(
            Vector128.Min(Narrow(a, b, 16), Narrow(a, b, 20)), Vector128.Min(Narrow(a, b, 24), Narrow(a, b, 28)));
        return !Vector128.EqualsAny(Vector128.Min(low, high), Vector128<uint>.Zero);
#else
        var lane = 0;
        while (lane < Lanes && (a[lane] & b[lane]) != 0)
        {
            lane++;
        }

        return lane == Lanes;
#endif
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Wide(uint* a, uint* b, int lane) =>
        Vector256.Load(a + lane) & Vector256.Load(b + lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Narrow(uint* a, uint* b, int lane) =>
        Vector128.Load(a + lane) & Vector128.Load(b + lane);
#endif
}
