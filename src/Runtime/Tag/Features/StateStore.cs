using System.Runtime.InteropServices;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Tag;

/// <summary>
/// Interns states, so that items with the same features pack. With each side of a state goes a vector of the values that
/// its features may have, which settles most clashes in a few instructions.
/// </summary>
internal sealed class StateStore(FeatureSpace space)
{
    private const int MaxStates = 1 << 24;

    private readonly int _width = space.HighBits.Length;
    private readonly Buffer<StateCell> _cells = new();
    private readonly Buffer<ulong> _vectors = new();
    private readonly Buffer<State> _states = new();
    private readonly LongMap _byHash = new();

    public long Bytes => _cells.Bytes + _vectors.Bytes + _states.Bytes + _byHash.Bytes;

    public ReadOnlySpan<StateCell> Cells(int state) => _cells.Slice(_states[state].FirstCell, _states[state].Length);

    public int Sides(int state) => _states[state].Sides;

    public ReadOnlySpan<ulong> Vector(int state, int side) => _vectors.Slice(_states[state].FirstWord + (side * _width), _width);

    public int Intern(ReadOnlySpan<StateCell> cells, int sides)
    {
        var bytes = MemoryMarshal.AsBytes(cells);
        ref var last = ref _byHash.At((long)(Bits.Hash(bytes) + (uint)sides) & long.MaxValue);
        for (var state = last; state >= 0; state = _states[state].Previous)
        {
            if (Sides(state) == sides && MemoryMarshal.AsBytes(Cells(state)).SequenceEqual(bytes))
            {
                return state;
            }
        }

        var added = new State(_cells.Extend(cells.Length), cells.Length, sides, _vectors.Extend(sides * _width), last);
        cells.CopyTo(_cells.Slice(added.FirstCell, cells.Length));
        WriteVectors(cells, _vectors.Slice(added.FirstWord, sides * _width));
        return last = _states.Count < MaxStates
            ? _states.Add(added)
            : throw new ParseLimitException(ParseErrorKind.MemoryLimit, $"there are over {MaxStates} feature states");
    }

    private void WriteVectors(ReadOnlySpan<StateCell> cells, Span<ulong> vectors)
    {
        vectors.Fill(ulong.MaxValue);
        foreach (var (cell, _, values) in cells)
        {
            if (space.All[space.FeatureOf(cell)] is { Word: >= 0 } feature)
            {
                vectors[(space.SideOf(cell) * _width) + feature.Word] &= ~((ulong)(~values & feature.AllBits) << feature.Shift);
            }
        }
    }

    private readonly record struct State(int FirstCell, int Length, int Sides, int FirstWord, int Previous);
}
