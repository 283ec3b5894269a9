using System.Runtime.CompilerServices;

namespace GrammarGen.ChartMapping;

/// <summary>A token or a word, between two vertices of a <see cref="Lattice{T}"/>.</summary>
internal sealed class LatticeEdge<T>(int from, int to, T content)
{
    public int From { get; } = from;

    public int To { get; } = to;

    public T Content { get; } = content;

    public bool IsRemoved { get; set; }
}

/// <summary>The graph that chart mapping rewrites. It starts at vertex 0; added vertices are in no order.</summary>
internal sealed class Lattice<T>
{
    private readonly List<LatticeEdge<T>> _edges = [];
    private readonly List<List<LatticeEdge<T>>> _leaving = [];

    // For the vertices that were asked about since the paths last changed: which vertices they lead to.
    private readonly Dictionary<int, bool[]> _reached = [];
    private bool _hasRemoved;

    public Lattice(int end)
    {
        End = end;
        while (_leaving.Count <= end)
        {
            AddVertex();
        }
    }

    public int End { get; }

    /// <summary>The number of edges.</summary>
    public int Count { get; private set; }

    /// <summary>A measure of the work that finding paths has taken.</summary>
    public long Steps { get; private set; }

    /// <summary>The edges, oldest first. The list is good until the lattice changes.</summary>
    public List<LatticeEdge<T>> Edges()
    {
        if (_hasRemoved)
        {
            _edges.RemoveAll(edge => edge.IsRemoved);
            _hasRemoved = false;
        }

        return _edges;
    }

    public List<LatticeEdge<T>> Leaving(int vertex) => _leaving[vertex];

    public int AddVertex()
    {
        _reached.Clear();
        _leaving.Add([]);
        return _leaving.Count - 1;
    }

    public LatticeEdge<T> Add(int from, int to, T content)
    {
        var edge = new LatticeEdge<T>(from, to, content);
        NoteChange(from, to);
        _edges.Add(edge);
        _leaving[from].Add(edge);
        Count++;
        return edge;
    }

    public void Remove(LatticeEdge<T> edge)
    {
        edge.IsRemoved = true;
        _hasRemoved = true;
        _leaving[edge.From].Remove(edge);
        NoteChange(edge.From, edge.To);
        Count--;
    }

    /// <summary>Whether a path, which may be empty, leads from one vertex to another.</summary>
    public bool Leads(int from, int to)
    {
        if (from == to)
        {
            return true;
        }

        if (!_reached.TryGetValue(from, out var reached))
        {
            reached = _reached[from] = new bool[_leaving.Count];
            Mark(from, reached);
            Steps += Count + _leaving.Count;
        }

        return reached[to];
    }

    /// <summary>
    /// New numbers, from 0 and without gaps, for the ends and the vertices that have edges. Every edge leads to a
    /// higher one, unless the lattice has a cycle or leads past its ends. Parallel paths are in ACE's order.
    /// </summary>
    public int[] TopologicalNumbers()
    {
        var isUsed = new bool[_leaving.Count];
        isUsed[0] = isUsed[End] = true;
        Edges().ForEach(edge => isUsed[edge.From] = isUsed[edge.To] = true);
        var numbers = new int[isUsed.Length];
        var next = isUsed.Count(used => used);

        // Numbers are given from the highest down, so the end comes first and the start last.
        Number(End);
        for (var vertex = 1; vertex < isUsed.Length; vertex++)
        {
            Number(vertex);
        }

        Number(0);
        return numbers;

        void Number(int vertex)
        {
            if (isUsed[vertex])
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                isUsed[vertex] = false;
                _leaving[vertex].ForEach(edge => Number(edge.To));
                numbers[vertex] = --next;
            }
        }
    }

    private void Mark(int vertex, bool[] reached)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        reached[vertex] = true;
        foreach (var edge in _leaving[vertex])
        {
            if (!reached[edge.To])
            {
                Mark(edge.To, reached);
            }
        }
    }

    // Most edges come and go beside another between the same vertices, which changes no path.
    private void NoteChange(int from, int to)
    {
        if (_reached.Count == 0)
        {
            return;
        }

        foreach (var edge in _leaving[from])
        {
            if (edge.To == to)
            {
                return;
            }
        }

        _reached.Clear();
    }
}
