using System.Runtime.CompilerServices;
using GrammarGen.Types;

namespace GrammarGen.Parsing;

/// <summary>A hash table from keys other than -1 to numbers. A key that has not been set has -1.</summary>
internal sealed class LongMap
{
    private const int InitialShift = 56;

    // Keys are stored one higher, so that a cleared slot is free.
    private Slot[] _slots = new Slot[1 << (64 - InitialShift)];
    private int _shift = InitialShift;
    private int _count;

    public long Bytes => 16L * _slots.Length;

    public int this[long key] => Find(key + 1) is { Key: not 0 } slot ? slot.Value : -1;

    /// <summary>The place of a key's number. It is valid until another key is added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int At(long key)
    {
        ref var slot = ref Find(key + 1);
        return ref slot.Key != 0 ? ref slot.Value : ref Add(key + 1);
    }

    /// <summary>Takes time in proportion to what was held, not to the most that ever was.</summary>
    public void Clear()
    {
        if (_slots.Length > 1024 && _count < _slots.Length / 16)
        {
            _shift = Math.Min(InitialShift, _shift + 2);
            _slots = new Slot[1 << (64 - _shift)];
        }
        else
        {
            Array.Clear(_slots, 0, _slots.Length);
        }

        _count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Find(long key)
    {
        var slots = _slots;
        var at = (int)((Bits.Mix((ulong)key) * Bits.GoldenRatio) >> _shift);
        while (slots[at].Key != key && slots[at].Key != 0)
        {
            at = (at + 1) & (slots.Length - 1);
        }

        return ref slots[at];
    }

    private ref int Add(long key)
    {
        if (++_count > _slots.Length / 2)
        {
            var old = _slots;
            _slots = new Slot[1 << (64 - --_shift)];
            foreach (var entry in old)
            {
                if (entry.Key != 0)
                {
                    Find(entry.Key) = entry;
                }
            }
        }

        ref var slot = ref Find(key);
        (slot.Key, slot.Value) = (key, -1);
        return ref slot.Value;
    }

    private struct Slot
    {
        public long Key;
        public int Value;
    }
}
