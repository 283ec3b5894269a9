using GrammarGen.Generated;
using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>
/// The head-driven chart parser of Johnson, Meyers and Moss (1993), for one thread. A state set is filled from its
/// shortest states to its longest, so that all derivations of a state are counted before it is used.
/// </summary>
internal sealed class SfgChart
{
    private const int FirstDepth = 2;
    private const long MostRemembered = 32 << 20;

    private readonly SfgTables _tables;
    private readonly LabelUnification _unifyLabels;
    private readonly Dictionary<(int Depth, bool AllowsGaps), StateSpace> _spaces = [];
    private readonly Buffer<SfgItem> _items = new();
    private readonly Buffer<SfgEdge> _edges = new();
    private readonly List<State> _states = [];

    // The state set that is being filled: its items by their start and state, and by their start alone.
    private readonly LongMap _current = new();
    private List<int>[] _startingAt = [];

    public SfgChart(SfgTables tables, LabelUnification unifyLabels)
    {
        (_tables, _unifyLabels) = (tables, unifyLabels);
        Budget = new Budget(
            () => _items.Bytes + _edges.Bytes + _spaces.Values.Sum(space => space.Bytes), () => _items.Count);
    }

    public Budget Budget { get; }

    /// <summary>Parses the entries of each word. If a graph looks deeper than states reach, it starts again.</summary>
    public SfgForest Parse(int[][] words, bool restricts)
    {
        var allowsGaps = words.Any(word => word.Any(entry => _tables.GraphOf(_tables.Entries[entry]).Dangling >= 0));
        for (var depth = restricts ? FirstDepth : Restriction.Whole; ; depth *= 2)
        {
            Budget.Check();
            if (!_spaces.TryGetValue((depth, allowsGaps), out var space))
            {
                space = _spaces[(depth, allowsGaps)] = new StateSpace(_tables, _unifyLabels, depth, allowsGaps, Budget);
            }

            try
            {
                return Parse(words, space);
            }
            catch (SealedException)
            {
                // The next round looks twice as deep.
            }
        }
    }

    /// <summary>Gives back what a large sentence has taken.</summary>
    public void Release()
    {
        _items.Release();
        _edges.Release();
        _states.Clear();
        if (_spaces.Values.Sum(space => space.Bytes) > MostRemembered)
        {
            _spaces.Clear();
        }
    }

    private SfgForest Parse(int[][] words, StateSpace space)
    {
        _items.Clear();
        _edges.Clear();
        _states.Clear();
        _startingAt = [.. words.Select(_ => new List<int>())];

        // The items of state set c are those from sets[c] up to sets[c + 1].
        var sets = new int[words.Length + 2];
        for (var end = 1; end <= words.Length; end++)
        {
            _current.Clear();
            Array.ForEach(_startingAt, items => items.Clear());
            foreach (var entry in words[end - 1])
            {
                Add(end - 1, end, space.Of(_tables.Entries[entry]), new SfgEdge(Graph.None, entry, default), 1);
            }

            for (var middle = end - 1; middle > 0; middle--)
            {
                foreach (var right in _startingAt[middle])
                {
                    Combine(space, sets[middle], sets[middle + 1], right);
                }
            }

            sets[end + 1] = _items.Count;
        }

        (Budget.Statistics.Edges, Budget.Statistics.Analyses) = (_items.Count, _edges.Count);
        int[] roots = words.Length == 0 ? [] : [.. _startingAt[0].Where(item => space.IsParse(_states[item]))];
        return new SfgForest(_items.AsSpan().ToArray(), _edges.AsSpan().ToArray(), roots);
    }

    /// <summary>Leftward and rightward completion, between an item and those that end where it starts.</summary>
    private void Combine(StateSpace space, int first, int last, int right)
    {
        var state = _states[right];
        var (isHead, isDependent) = (state.Left.Count > 0, state.Dependent != Graph.None);
        for (var left = first; left < last && (isHead || isDependent); left++)
        {
            if (isHead && _states[left].Dependent != Graph.None)
            {
                Complete(space, right, left, Side.Left);
            }

            if (isDependent && _states[left].Right.Count > 0)
            {
                Complete(space, left, right, Side.Right);
            }
        }
    }

    private void Complete(StateSpace space, int head, int dependent, Side side)
    {
        Budget.Spend();
        foreach (var (move, state) in space.Complete(_states[head], _states[dependent], side))
        {
            var (a, b) = (_items[head], _items[dependent]);
            var count = Counts.Product(a.Count, b.Count);
            Add(Math.Min(a.Start, b.Start), Math.Max(a.End, b.End), state, new(head, dependent, move), count);
        }
    }

    /// <summary>Adds a state, or packs it into its equal.</summary>
    private void Add(int start, int end, State state, SfgEdge way, long count)
    {
        var edge = _edges.Add(way);
        ref var number = ref _current.At(((long)state.Id << 32) | (uint)start);
        if (number < 0)
        {
            number = _items.Add(new SfgItem(start, end, count, edge, edge));
            _startingAt[start].Add(number);
            _states.Add(state);
            return;
        }

        ref var item = ref _items[number];
        _edges[item.LastEdge].Next = edge;
        item.LastEdge = edge;
        item.Count = Counts.Sum(item.Count, count);
    }
}
