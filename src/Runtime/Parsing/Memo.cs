using System.Runtime.CompilerServices;
using GrammarGen.Types;

namespace GrammarGen.Parsing;

/// <summary>What a memo entry is the result of. Each goes with a number, such as that of the rule.</summary>
internal enum Operation
{
    /// <summary>A rule's application; its <see cref="Precision"/> is added to this.</summary>
    Apply = 1,
    Probe = Apply + Precision.Exact + 1,
    Root,
    NonIdiomRoot,
    Entry,
    Approximate,
    Subsumes,
    Tuple,
}

/// <summary>The results of pure operations on interned signs. It holds from one sentence to the next.</summary>
internal sealed class Memo
{
    private const int FirstSize = 1 << 12;

    private Entry[] _entries = new Entry[FirstSize];

    public int Count { get; private set; }

    public long Bytes => _entries.Length * (long)Unsafe.SizeOf<Entry>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(Key key, out int result)
    {
        ref var entry = ref Find(key);
        result = entry.Result;
        return entry.Operation != 0;
    }

    public int Add(Key key, int result)
    {
        if (++Count * 2 > _entries.Length)
        {
            Grow();
        }

        Find(key) = new Entry(key.Operands, key.Operation, result);
        return result;
    }

    public void Clear() => (_entries, Count) = (new Entry[FirstSize], 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry Find(Key key)
    {
        var entries = _entries;
        var at = (int)(((key.Operands + ((ulong)key.Operation * 0xD6E8FEB86659FD93)) * Bits.GoldenRatio) >> 36);
        for (; ; at++)
        {
            ref var entry = ref entries[at & (entries.Length - 1)];
            if ((entry.Operands == key.Operands && entry.Operation == key.Operation) || entry.Operation == 0)
            {
                return ref entry;
            }
        }
    }

    private void Grow()
    {
        var old = _entries;
        _entries = new Entry[old.Length * 2];
        foreach (var entry in old)
        {
            if (entry.Operation != 0)
            {
                Find(new Key(entry.Operands, entry.Operation)) = entry;
            }
        }
    }

    internal readonly record struct Key(ulong Operands, int Operation)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Key(Operation operation, int number, SignId first, SignId second = 0)
            : this(((ulong)(uint)first << 32) | (uint)second, (number << 4) | (int)operation)
        {
        }
    }

    private readonly record struct Entry(ulong Operands, int Operation, int Result);
}
