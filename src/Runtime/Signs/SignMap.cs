using System.Runtime.CompilerServices;

namespace GrammarGen.Signs;

/// <summary>A small hash table from signs to numbers, which is emptied in constant time.</summary>
internal sealed class SignMap
{
    private (long Round, SignId Sign, int Value)[] _entries = new (long, SignId, int)[512];
    private long _round = 1;
    private int _count;

    /// <summary>The number of a sign, or -1. The reference is valid until the next call.</summary>
    public ref int this[SignId sign]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_count * 2 > _entries.Length)
            {
                Grow();
            }

            var entries = _entries;
            for (var at = (int)(((ulong)sign * Types.Bits.GoldenRatio) >> 36); ; at++)
            {
                ref var entry = ref entries[at & (entries.Length - 1)];
                if (entry.Round != _round)
                {
                    entry = (_round, sign, -1);
                    _count++;
                }

                if (entry.Sign == sign)
                {
                    return ref entry.Value;
                }
            }
        }
    }

    public void Clear() => (_round, _count) = (_round + 1, 0);

    private void Grow()
    {
        var old = _entries;
        _entries = new (long, SignId, int)[2 * old.Length];
        _count = 0;
        foreach (var entry in old.Where(entry => entry.Round == _round))
        {
            this[entry.Sign] = entry.Value;
        }
    }
}
