using System.Runtime.InteropServices;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Tag;

/// <summary>
/// Interns states, so that items with the same features pack. A move changes few sides of a state, so sides are
/// interned too. With each goes a vector of the values that its features may have, which settles most clashes in a few
/// instructions.
/// </summary>
internal sealed class StateStore(FeatureSpace space)
{
    private const int MaxStates = 1 << 24;

    private readonly int _width = space.HighBits.Length;
    private readonly SpanSet<StateCell> _sides = new();
    private readonly SpanSet<int> _states = new();
    private readonly Buffer<ulong> _vectors = new();
    private readonly Buffer<int> _row = new();

    public long Bytes => _sides.Bytes + _vectors.Bytes + _states.Bytes;

    public ReadOnlySpan<StateCell> Cells(int state, int side) => _sides[_states[state][side]];

    public int Sides(int state) => _states[state].Length;

    public ReadOnlySpan<ulong> Vector(int state, int side) => _vectors.Slice(_states[state][side] * _width, _width);

    /// <summary>The number of a state, whose cells ascend.</summary>
    public int Intern(ReadOnlySpan<StateCell> cells, int sides)
    {
        _row.Clear();
        for (int side = 0, end = 0; side < sides; side++)
        {
            var start = end;
            while (end < cells.Length && space.SideOf(cells[end].Cell) == side)
            {
                end++;
            }

            _row.Add(InternSide(cells.Slice(start, end - start)));
        }

        return _states.Intern(_row.AsSpan()) is < MaxStates - 1 and var state
            ? state
            : throw new ParseLimitException(ParseErrorKind.MemoryLimit, $"there are over {MaxStates} feature states");
    }

    private int InternSide(ReadOnlySpan<StateCell> cells)
    {
        var known = _sides.Count;
        var side = _sides.Intern(cells);
        if (side == known)
        {
            var vector = _vectors.Slice(_vectors.Extend(_width), _width);
            vector.Fill(ulong.MaxValue);
            foreach (var (cell, _, values) in cells)
            {
                if (space.All[space.FeatureOf(cell)] is { Word: >= 0 } feature)
                {
                    vector[feature.Word] &= ~((ulong)(~values & feature.AllBits) << feature.Shift);
                }
            }
        }

        return side;
    }

    /// <summary>Numbers sequences in the order in which they are first seen.</summary>
    private sealed class SpanSet<T>
        where T : unmanaged
    {
        private readonly Buffer<T> _items = new();
        private readonly Buffer<(int Start, int Length, int SameHash)> _rows = new();
        private readonly LongMap _byHash = new();

        public int Count => _rows.Count;

        public long Bytes => _items.Bytes + _rows.Bytes + _byHash.Bytes;

        public ReadOnlySpan<T> this[int row] => _items.Slice(_rows[row].Start, _rows[row].Length);

        public int Intern(ReadOnlySpan<T> items)
        {
            var bytes = MemoryMarshal.AsBytes(items);
            ref var last = ref _byHash.At((long)Bits.Hash(bytes) & long.MaxValue);
            for (var row = last; row >= 0; row = _rows[row].SameHash)
            {
                if (MemoryMarshal.AsBytes(this[row]).SequenceEqual(bytes))
                {
                    return row;
                }
            }

            var start = _items.Extend(items.Length);
            items.CopyTo(_items.Slice(start, items.Length));
            return last = _rows.Add((start, items.Length, last));
        }
    }
}
