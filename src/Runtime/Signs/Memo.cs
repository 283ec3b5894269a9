using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GrammarGen.Parsing;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Signs;

/// <summary>What a memo entry is the result of. Each goes with a number, such as that of the rule.</summary>
internal enum Operation
{
    /// <summary>A rule's application; its <see cref="Precision"/> is added to this.</summary>
    Apply = 1,
    Root = Apply + Precision.Exact + 1,
    Entry,
    Approximate,
    Restore,
    Tuple,
    NonIdiomRoot,
}

/// <summary>
/// A cache of the results of pure operations on signs, which threads use without locks. A key has one cache line of
/// four entries, and may push another out. An entry is two words, the first mixed with the second, so that one which is
/// half written matches no key (Hyatt and Mann 2002).
/// </summary>
internal sealed class Memo
{
    private const int CellsPerLine = 16;
    private const int MaxLines = 1 << 21;

    private readonly Generation _generation;
    private Table _table;
    private int _evictions;
    private int _lastNumber;

    public Memo(Generation generation) => (_generation, _table) = (generation, NewTable(generation, 1 << 9));

    /// <summary>A number that no other caller gets.</summary>
    public int NewNumber() => Interlocked.Increment(ref _lastNumber);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(Key key, out int result)
    {
        var line = _table.Line(key);
        for (var at = 0; at < line.Length; at += 2)
        {
            var data = line[at + 1];
            if ((int)(data >> 32) == key.Operation && (line[at] ^ (data * Bits.GoldenRatio)) == key.Operands)
            {
                result = (int)data;
                return true;
            }
        }

        result = 0;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(Key key) => _table.Address(key).Prefetch();

    public int Add(Key key, int result)
    {
        var table = _table;
        if (!table.Add(key, result) && ++_evictions > table.Lines / 16 && table.Lines < MaxLines)
        {
            Grow(table);
        }

        return result;
    }

    private static Table NewTable(Generation generation, int lines)
    {
        var start = generation.Take(lines * CellsPerLine).Start;
        start.Span(lines * CellsPerLine).Clear();
        return new Table(start, lines);
    }

    // What other threads add meanwhile may be lost. The old table stays readable as long as the generation lives.
    private void Grow(Table old)
    {
        lock (old)
        {
            if (_table != old)
            {
                return;
            }

            // Keeps other threads from queueing here while the table is copied.
            _evictions = int.MinValue;
            var table = NewTable(_generation, old.Lines * 4);
            var words = MemoryMarshal.Cast<int, ulong>(old.Start.Span(old.Lines * CellsPerLine));
            for (var at = 0; at < words.Length; at += 2)
            {
                var data = words[at + 1];
                if (data != 0)
                {
                    table.Add(new Key(words[at] ^ (data * Bits.GoldenRatio), (int)(data >> 32)), (int)data);
                }
            }

            Volatile.Write(ref _table, table);
            _evictions = 0;
        }
    }

    internal readonly record struct Key(ulong Operands, int Operation)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Key(Operation operation, int number, SignId first, SignId second = SignId.Absent)
            : this(((ulong)(uint)first << 32) | (uint)second, (number << 4) | (int)operation)
        {
        }
    }

    private sealed class Table(Node start, int lines)
    {
        public Node Start { get; } = start;

        public int Lines { get; } = lines;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Node Address(Key key)
        {
            var hash = Bits.Mix(key.Operands + ((ulong)key.Operation * 0xD6E8FEB86659FD93)) * Bits.GoldenRatio;
            return Start.Plus(((int)(hash >> 40) & (Lines - 1)) * CellsPerLine);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Span<ulong> Line(Key key) => MemoryMarshal.Cast<int, ulong>(Address(key).Span(CellsPerLine));

        /// <summary>False if another entry had to go.</summary>
        public bool Add(Key key, int result)
        {
            var line = Line(key);
            var at = 0;
            while (at < line.Length && line[at + 1] != 0)
            {
                at += 2;
            }

            var data = ((ulong)key.Operation << 32) | (uint)result;
            var place = at < line.Length ? at : (int)((key.Operands * Bits.GoldenRatio) >> 62) * 2;
            line[place] = key.Operands ^ (data * Bits.GoldenRatio);
            Volatile.Write(ref line[place + 1], data);
            return at < line.Length;
        }
    }
}
