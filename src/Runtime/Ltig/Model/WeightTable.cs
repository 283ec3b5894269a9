using System.Runtime.CompilerServices;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Ltig;

/// <summary>The hashed contexts of a distribution: three levels, most specific first, and a base. 0 is none.</summary>
internal readonly record struct Levels(ulong First, ulong Second, ulong Third = 0, ulong Base = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(ulong context, int value) => Bits.Mix(context + (uint)value + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
    public float Probability(in Levels levels, int outcome, float floor)
    {
        // All slots are loaded before any is tested, so that the processor waits for memory once, and not eight times.
        var (first, second) = (Load(levels.First, outcome), Load(levels.Second, outcome));
        var (third, last) = (Load(levels.Third, outcome), Load(levels.Base, outcome));
        return Interpolate(first, Interpolate(second, Interpolate(third, Interpolate(last, floor))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Interpolate(ulong context, int outcome, float lower) => Interpolate(Load(context, outcome), lower);

    /// <summary>What a context leaves for the next level.</summary>
    public float Rest(ulong context) => Find(context) is { Check: not 0 } rest ? rest.Weight : 1;

    public float Weight(ulong context, int outcome) => Find(Levels.Key(context, outcome)).Weight;

    public void Transfer(TableStream stream) => stream.Array(ref _slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Home(ulong key) => (int)((((key * Bits.GoldenRatio) >> 32) * (ulong)_slots.Length) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Probe Load(ulong context, int outcome)
    {
        var key = Levels.Key(context, outcome);
        return context == 0 ? default : new Probe(context, key, _slots[Home(context)].Check, _slots[Home(key)].Check);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Interpolate(in Probe probe, float lower) =>
        probe.AtContext != 0 && Find(probe.Context) is { Check: not 0 } rest
            ? (probe.AtOutcome == 0 ? 0 : Find(probe.Outcome).Weight) + (rest.Weight * lower)
            : lower;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Find(ulong key)
    {
        var (slots, check, at) = (_slots, (uint)key | 1, Home(key));
        while (slots[at].Check != check && slots[at].Check != 0)
        {
            at = at + 1 == slots.Length ? 0 : at + 1;
        }

        return ref slots[at];
    }

    /// <summary>Two keys, and the checks in the slots where their searches begin.</summary>
    private readonly record struct Probe(ulong Context, ulong Outcome, uint AtContext, uint AtOutcome);

    private readonly record struct Slot(uint Check, float Weight);
}
