using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Tag;

/// <summary>
/// Term unification over cells: union-find, with the values that each class may still have. A cell costs nothing until
/// it is touched. After a failure the content is useless.
/// </summary>
internal sealed class FeatureSolver(FeatureSpace space)
{
    private readonly List<int[]> _disjunctions =
        [.. Enumerable.Range(0, space.Disjunctions.Count).Select(row => space.Disjunctions[row].ToArray())];

    private int[] _parents = [];
    private uint[] _values = [];
    private int[] _firstKept = [];
    private ulong[] _touched = [];

    public void Begin(int sides)
    {
        var cells = space.Cell(sides, 0);
        if (cells > _parents.Length)
        {
            _parents = new int[cells];
            _values = new uint[cells];
            _firstKept = new int[cells];
            _touched = new ulong[cells >> 6];
        }

        Array.Clear(_touched, 0, cells >> 6);
    }

    public bool IsTouched(int cell) => (_touched[cell >> 6] & (1UL << cell)) != 0;

    /// <summary>The cell that stands for all that equal this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int cell)
    {
        if (!IsTouched(cell))
        {
            _touched[cell >> 6] |= 1UL << cell;
            (_parents[cell], _values[cell]) = (cell, FeatureSpace.Any);
            return cell;
        }

        while (_parents[cell] != cell)
        {
            cell = _parents[cell] = _parents[_parents[cell]];
        }

        return cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Restrict(int cell, uint values)
    {
        ref var own = ref _values[Find(cell)];
        if (own == FeatureSpace.Any)
        {
            own = values;
        }
        else if (own != values && values != FeatureSpace.Any)
        {
            own = space.All[space.FeatureOf(cell)].IsLarge ? MeetLarge(own, values) : own & values;
        }

        return own != 0;
    }

    public bool Equate(int a, int b)
    {
        var (first, second) = (Find(a), Find(b));
        _parents[second] = first;
        return Restrict(first, _values[second]);
    }

    public bool EquateSides(int a, int b)
    {
        var holds = true;
        for (var feature = 0; holds && feature < space.All.Length; feature++)
        {
            holds = Equate(space.Cell(a, feature), space.Cell(b, feature));
        }

        return holds;
    }

    /// <summary>Adds a row of equations that are all about one side.</summary>
    public bool Impose(EquationTable equations, int row, int side)
    {
        foreach (var (left, right) in equations[row])
        {
            var cell = space.Cell(side, space.FeatureOf(left));
            var holds = right < 0
                ? Restrict(cell, equations.Values[~right])
                : Equate(cell, space.Cell(side, space.FeatureOf(right)));
            if (!holds)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Adds a state whose sides are some of these.</summary>
    public bool Load(ReadOnlySpan<StateCell> state, ReadOnlySpan<int> sides)
    {
        foreach (var (own, first, values) in state)
        {
            var cell = space.Cell(sides[space.SideOf(own)], space.FeatureOf(own));
            var holds = first == own
                ? Restrict(cell, values)
                : Equate(space.Cell(sides[space.SideOf(first)], space.FeatureOf(first)), cell);
            if (!holds)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Writes what is known of the first sides, in a form that is the same for the same knowledge. It leaves out what
    /// can make no later unification fail: a free cell, a feature with one value, the sharing of a settled value.
    /// </summary>
    public void Project(int sides, Buffer<StateCell> state)
    {
        state.Clear();
        for (var word = 0; word < space.Cell(sides, 0) >> 6; word++)
        {
            for (var bits = _touched[word]; bits != 0; bits &= bits - 1)
            {
                var cell = (word << 6) + Bits.Lowest(bits);
                if (space.All[space.FeatureOf(cell)].Count > 1)
                {
                    _firstKept[Find(cell)] = -1;
                    state.Add(new StateCell((ushort)cell, 0, 0));
                }
            }
        }

        // At first, a cell that is alone in its class has no values if it says nothing.
        for (var i = 0; i < state.Count; i++)
        {
            ref var cell = ref state[i];
            var root = Find(cell.Cell);
            var feature = space.All[space.FeatureOf(cell.Cell)];
            var values = feature.IsLarge || (~_values[root] & feature.AllBits) != 0 ? _values[root] : FeatureSpace.Any;
            var isSettled = feature.IsLarge ? values < FeatureSpace.IsDisjunction : (values & (values - 1)) == 0;
            if (isSettled || _firstKept[root] < 0)
            {
                _firstKept[root] = i;
                cell = new StateCell(cell.Cell, cell.Cell, values == FeatureSpace.Any ? 0 : values);
            }
            else
            {
                ref var first = ref state[_firstKept[root]];
                first = first with { Values = values };
                cell = new StateCell(cell.Cell, first.Cell, values);
            }
        }

        state.RemoveAll(static cell => cell.Values == 0);
    }

    /// <summary>The numbers of the values that a cell may have, or null for any.</summary>
    public int[]? ValuesOf(int cell)
    {
        var values = _values[Find(cell)];
        if (values == FeatureSpace.Any)
        {
            return null;
        }

        var feature = space.All[space.FeatureOf(cell)];
        return feature.IsLarge
            ? Members(values)
            : [.. Enumerable.Range(0, feature.Count).Where(value => ((values >> value) & 1) != 0)];
    }

    private int[] Members(uint values) => values < FeatureSpace.IsDisjunction
        ? [(int)values - 1]
        : _disjunctions[(int)(values - FeatureSpace.IsDisjunction)];

    private uint MeetLarge(uint a, uint b)
    {
        // The two differ, so if both are single values they have none in common.
        if ((a | b) < FeatureSpace.IsDisjunction)
        {
            return 0;
        }

        int[] shared = [.. Members(a).Intersect(Members(b))];
        if (shared.Length < 2)
        {
            return shared.Length == 0 ? 0 : (uint)shared[0] + 1;
        }

        var index = _disjunctions.FindIndex(known => known.SequenceEqual(shared));
        if (index < 0)
        {
            index = _disjunctions.Count;
            _disjunctions.Add(shared);
        }

        return FeatureSpace.IsDisjunction + (uint)index;
    }
}

/// <summary>A cell of which something is known.</summary>
/// <param name="Cell">Which.</param>
/// <param name="First">The first cell that it equals, which may be itself.</param>
/// <param name="Values">What it may be.</param>
internal readonly record struct StateCell(ushort Cell, ushort First, uint Values);
