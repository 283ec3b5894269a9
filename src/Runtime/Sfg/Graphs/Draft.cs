namespace GrammarGen.Sfg;

/// <summary>
/// One or two graphs that are being changed. Nodes that have been unified answer to all their numbers.
/// </summary>
internal sealed class Draft
{
    private readonly Node[] _nodes;
    private readonly int[] _forward;

    // Of both graphs, so that nothing is overlooked before the result's own roots are known.
    private readonly int[] _roots;

    public Draft(Graph first, Graph? second = null)
    {
        var offset = SecondRoot = first.Nodes.Length;
        _nodes = new Node[offset + (second?.Nodes.Length ?? 0)];
        _forward = new int[_nodes.Length];
        first.Nodes.CopyTo(_nodes, 0);
        for (var i = 0; i < _nodes.Length; i++)
        {
            _forward[i] = i;
            if (i >= offset)
            {
                var node = second!.Nodes[i - offset];
                var arcs = Array.ConvertAll(node.Arcs, arc => arc with { Target = Moved(arc.Target) });
                _nodes[i] = node with { Arcs = arcs };
            }
        }

        (Gap, Dangling) = (first.Gap, first.Dangling);
        IsDoomed = first.IsDoomed || second is { IsDoomed: true };
        _roots = [0, Gap, Dangling, Moved(second?.Gap ?? Graph.None)];

        int Moved(int node) => node == Graph.None ? node : node + offset;
    }

    private Draft(Draft other)
    {
        _nodes = [.. other._nodes];
        _forward = [.. other._forward];
        _roots = other._roots;
        (SecondRoot, Gap, Dangling, IsDoomed) = (other.SecondRoot, other.Gap, other.Dangling, other.IsDoomed);
    }

    public int Count => _nodes.Length;

    public int SecondRoot { get; }

    public int Gap { get; set; }

    public int Dangling { get; set; }

    public bool IsDoomed { get; set; }

    public ref Node this[int node] => ref _nodes[Find(node)];

    public Draft Copy() => new(this);

    public int Find(int node)
    {
        while (_forward[node] != node)
        {
            node = _forward[node] = _forward[_forward[node]];
        }

        return node;
    }

    /// <summary>Makes two nodes one.</summary>
    public void Join(int a, int b, Node joined)
    {
        var kept = _forward[Find(b)] = Find(a);
        _nodes[kept] = joined;
    }

    /// <summary>
    /// Changes the arcs of a node, and removes those that become null. False if they are not functional.
    /// </summary>
    public bool Rewrite(int node, Func<Arc, Arc?> change)
    {
        var old = this[node].Arcs;

        // Most calls change nothing, so the arcs are copied only from the first change on.
        List<Arc>? arcs = null;
        for (var i = 0; i < old.Length; i++)
        {
            var arc = change(old[i]);
            if (arcs is null && arc != old[i])
            {
                arcs = [.. old.AsSpan(0, i)];
            }

            if (arc is not null)
            {
                arcs?.Add(arc.Value);
            }
        }

        if (arcs is null)
        {
            return true;
        }

        ref var own = ref this[node];
        own = own with { Arcs = [.. arcs] };
        return Node.Sort(own.Arcs);
    }

    /// <summary>The nodes that the result's roots lead to.</summary>
    public List<int> Kept() => Reach([0, Gap, Dangling], out _);

    /// <summary>The nodes that the roots of either graph lead to.</summary>
    public List<int> All() => Reach(_roots, out _);

    public Graph ToGraph() => ToGraph([0, Gap, Dangling]);

    public bool IsSameAs(Draft other) => ToGraph(_roots).Equals(other.ToGraph(_roots));

    private Graph ToGraph(ReadOnlySpan<int> roots)
    {
        var order = Reach(roots, out var numbers);
        Converter<Arc, Arc> renumber = arc => arc with { Target = NumberOf(arc.Target) };
        var nodes = new Node[order.Count];
        for (var i = 0; i < nodes.Length; i++)
        {
            var node = _nodes[order[i]];
            nodes[i] = node.Arcs.Length == 0 ? node : node with { Arcs = Array.ConvertAll(node.Arcs, renumber) };
        }

        return new Graph(nodes, NumberOf(Gap), NumberOf(Dangling), IsDoomed);

        int NumberOf(int node) => node == Graph.None ? node : numbers[Find(node)] - 1;
    }

    private List<int> Reach(ReadOnlySpan<int> roots, out int[] numbersFromOne)
    {
        var order = new List<int>(_nodes.Length);
        var numbers = numbersFromOne = new int[_nodes.Length];
        var next = 0;
        foreach (var root in roots)
        {
            for (Visit(root); next < order.Count; next++)
            {
                foreach (var arc in _nodes[order[next]].Arcs)
                {
                    Visit(arc.Target);
                }
            }
        }

        return order;

        void Visit(int node)
        {
            if (node != Graph.None && numbers[node = Find(node)] == 0)
            {
                order.Add(node);
                numbers[node] = order.Count;
            }
        }
    }
}
