using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace GrammarGen.Unification;

/// <summary>
/// A quick-check vector: <see cref="Lanes"/> cells, each the bit mask of the type at one path. Types with a common
/// subtype share a bit, and a subtype's bits are among its supertype's. The cells lie in an arena.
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
        int* a = (int*)Cells.Address, b = (int*)other.Cells.Address;
#if NET
        // The most telling paths come first.
        return (Clashes(a, b, 0) | Clashes(a, b, 4) | Clashes(a, b, 8) | Clashes(a, b, 12)) == Vector128<int>.Zero
            && (Clashes(a, b, 16) | Clashes(a, b, 20) | Clashes(a, b, 24) | Clashes(a, b, 28)) == Vector128<int>.Zero;
#else
        var lane = 0;
        while (lane < Lanes && (a[lane] & b[lane]) != 0)
        {
            lane++;
        }

        return lane == Lanes;
#endif
    }

    /// <summary>Each answer is false only if that direction of subsumption cannot hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (bool MaySubsume, bool MayBeSubsumed) Compare(QuickVector other)
    {
        int* a = (int*)Cells.Address, b = (int*)other.Cells.Address;
#if NET
        Vector128<int> onlyA = default, onlyB = default;
        for (var lane = 0; lane < Lanes; lane += 8)
        {
            var (a0, b0) = (Vector128.Load(a + lane), Vector128.Load(b + lane));
            var (a1, b1) = (Vector128.Load(a + lane + 4), Vector128.Load(b + lane + 4));
            onlyA |= Vector128.AndNot(a0, b0) | Vector128.AndNot(a1, b1);
            onlyB |= Vector128.AndNot(b0, a0) | Vector128.AndNot(b1, a1);
        }

        return (onlyB == Vector128<int>.Zero, onlyA == Vector128<int>.Zero);
#else
        int onlyA = 0, onlyB = 0;
        for (var lane = 0; lane < Lanes; lane++)
        {
            onlyA |= a[lane] & ~b[lane];
            onlyB |= b[lane] & ~a[lane];
        }

        return (onlyB == 0, onlyA == 0);
#endif
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Clashes(int* a, int* b, int lane) =>
        Vector128.Equals(Vector128.Load(a + lane) & Vector128.Load(b + lane), Vector128<int>.Zero);
#endif
}
