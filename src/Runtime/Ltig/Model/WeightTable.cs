using System.Runtime.CompilerServices;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Ltig;

/// <summary>The hashed contexts of a distribution: three levels, most specific first, and a base. 0 is none.</summary>
internal readonly record struct Levels(ulong First, ulong Second, ulong Third = 0, ulong Base = 0)
{
    public static ulong Key(ulong context, int value) => Bits.Mix(context + (uint)value + 1);

    public static ulong Key(ulong context, int a, int b) => Key(context + ((ulong)a << 32), b);
}

/// <summary>
/// Interpolated distributions. For a context it holds the weight that is left for the next level, and for a context and
/// an outcome the weighted relative frequency. Keys are kept as 32-bit checks, so that a look-up is one memory access.
/// </summary>
internal sealed class WeightTable : ITable
{
    private Slot[] _slots = new Slot[1];

    public static WeightTable Of(IReadOnlyCollection<(ulong Key, float Weight)> weights)
    {
        var table = new WeightTable { _slots = new Slot[(weights.Count * 3 / 2) + 1] };
        foreach (var (key, weight) in weights)
        {
            table.Find(key) = new Slot((uint)key | 1, weight);
        }

        return table;
    }

    /// <param name="levels">The contexts.</param>
    /// <param name="outcome">What is generated.</param>
    /// <param name="floor">Its probability where no context is known.</param>
    public float Probability(in Levels levels, int outcome, float floor) => Interpolate(
        levels.First,
        outcome,
        Interpolate(
            levels.Second, outcome, Interpolate(levels.Third, outcome, Interpolate(levels.Base, outcome, floor))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Interpolate(ulong context, int outcome, float lower) =>
        context != 0 && Find(context) is { Check: not 0 } rest
            ? Find(Levels.Key(context, outcome)).Weight + (rest.Weight * lower)
            : lower;

    /// <summary>What a context leaves for the next level.</summary>
    public float Rest(ulong context) => Find(context) is { Check: not 0 } rest ? rest.Weight : 1;

    public float Weight(ulong context, int outcome) => Find(Levels.Key(context, outcome)).Weight;

    public void Transfer(TableStream stream) => stream.Array(ref _slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Find(ulong key)
    {
        var (slots, check) = (_slots, (uint)key | 1);
        var at = (int)((((key * Bits.GoldenRatio) >> 32) * (ulong)slots.Length) >> 32);
        while (slots[at].Check != check && slots[at].Check != 0)
        {
            at = at + 1 == slots.Length ? 0 : at + 1;
        }

        return ref slots[at];
    }

    private readonly record struct Slot(uint Check, float Weight);
}
