namespace GrammarGen.Unification;

/// <summary>
/// Hides what lies deep below the restrictor's features, such as the items of a list of relations, without losing
/// exactness. A seal keeps the type of the node that it replaces, and refers to the visible nodes that could be reached
/// from it, so that cycles are still found. A unification that needs more than that says so, and is then done again
/// on exact signs. Analyses that differ only behind their seals become equal structures, and are validated once.
/// </summary>
internal sealed class Sealer(Unifier unifier, FeatureSet features)
{
    private const int Unbounded = int.MaxValue;

    /// <summary>Below a restricted feature: enough for a difference list, so that appending needs no more.</summary>
    private const int VisibleLevels = 1;

    private readonly Copier _copier = new(unifier.Heap);

    // The values of restricted features. They are copied last, so that what is also reached otherwise stays visible.
    private readonly List<(Node Slot, Node Value)> _deferred = [];

    // The slots of the copy whose values get a seal, unless they turn out to be visible.
    private readonly List<(Node Slot, Node Value)> _pending = [];

    // The frontier of a seal is the visible nodes, and the other seals, that its hidden content leads to.
    private readonly List<(Node Value, int FrontierEnd)> _seals = [];
    private readonly List<Node> _frontiers = [];
    private readonly Stack<Node> _stack = new();

    // For each cell of the heap, the number of the last search for a frontier that has reached it.
    private int[] _marks = [];
    private int _mark;

    /// <summary>
    /// Seals an open node without cycles, which is spent afterwards. Null if a seal would be too wide.
    /// </summary>
    public Structure Seal(Node root)
    {
        _deferred.Clear();
        _pending.Clear();
        _copier.Begin(0);
        CopyNode(root.Resolved, Unbounded, 0);
        foreach (var (slot, value) in _deferred)
        {
            Fill(slot, value, VisibleLevels, 0);
        }

        FindFrontiers();
        return AddSeals() ? _copier.End() : default;
    }

    private Node CopyNode(Node source, int levels, int depth)
    {
        Heap.CheckDepth(depth);
        var copy = _copier.Allocate(source.Value);
        var restricted = levels == Unbounded ? features.SlotsOf(source.Type) : 0;
        source.ReferTo(copy);
        for (var slot = 0; slot < copy.Width; slot++)
        {
            if (FeatureSet.Has(restricted, slot))
            {
                _deferred.Add((copy[slot], source[slot]));
            }
            else
            {
                Fill(copy[slot], source[slot], levels, depth + 1);
            }
        }

        return copy;
    }

    private void Fill(Node slot, Node value, int levels, int depth)
    {
        value = value.Resolved;
        if (value.IsLeaf || _copier.IsCopy(value))
        {
            _copier.Fill(slot, value, depth);
        }
        else if (levels == 0 || Cell.IsSeal(value.Value))
        {
            _pending.Add((slot, value));
        }
        else
        {
            slot.ReferTo(CopyNode(value, levels == Unbounded ? levels : levels - 1, depth));
        }
    }

    private void FindFrontiers()
    {
        _seals.Clear();
        _frontiers.Clear();
        foreach (var (_, value) in _pending)
        {
            if (value.Resolved.Is(value) && SealIndex(value) < 0)
            {
                _seals.Add((value, 0));
            }
        }

        for (var i = 0; i < _seals.Count; i++)
        {
            AddFrontier(_seals[i].Value);
            _seals[i] = (_seals[i].Value, _frontiers.Count);
        }
    }

    private void AddFrontier(Node hidden)
    {
        NextMark();
        _stack.Push(hidden);
        while (_stack.Count > 0)
        {
            var node = _stack.Pop();
            for (var slot = 0; slot < node.Width; slot++)
            {
                var value = node[slot].Resolved;
                ref var mark = ref _marks[unifier.Heap.IndexOf(value)];
                if (mark == _mark)
                {
                    continue;
                }

                mark = _mark;
                if (_copier.IsCopy(value) || (!value.IsLeaf && SealIndex(value) >= 0))
                {
                    _frontiers.Add(value);
                }
                else if (!value.IsLeaf)
                {
                    _stack.Push(value);
                }
            }
        }
    }

    private bool AddSeals()
    {
        unifier.Heap.Reserve(unifier.Heap.Used + _seals.Count + _frontiers.Count);
        var start = 0;
        foreach (var (value, end) in _seals)
        {
            if (end - start > Cell.MaxWidth)
            {
                return false;
            }

            value.ReferTo(_copier.Allocate(Cell.Seal(value.Type, end - start)));
            start = end;
        }

        start = 0;
        foreach (var (value, end) in _seals)
        {
            FillSeal(value.Resolved, start);
            start = end;
        }

        foreach (var (slot, value) in _pending)
        {
            slot.ReferTo(value.Resolved);
        }

        return true;
    }

    // In the order of their addresses, so that the order of the hidden content leaves no trace.
    private void FillSeal(Node seal, int start)
    {
        var distances = seal[0].Span(seal.Width);
        for (var i = 0; i < distances.Length; i++)
        {
            var distance = _frontiers[start + i].Resolved.CellsFrom(seal);
            var at = i;
            for (; at > 0 && distances[at - 1] > distance; at--)
            {
                distances[at] = distances[at - 1];
            }

            distances[at] = distance;
        }

        for (var i = 0; i < distances.Length; i++)
        {
            seal[i].ReferTo(seal.Plus(distances[i]));
        }
    }

    private int SealIndex(Node node)
    {
        var index = _seals.Count - 1;
        while (index >= 0 && !_seals[index].Value.Is(node))
        {
            index--;
        }

        return index;
    }

    private void NextMark()
    {
        // The copy, which is no larger than its source, lies above the heap's top.
        var cells = 2 * unifier.Heap.Used;
        if (_marks.Length < cells || _mark == int.MaxValue)
        {
            _marks = new int[2 * cells];
            _mark = 0;
        }

        _mark++;
    }
}
