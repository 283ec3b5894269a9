using GrammarGen.Lexicon;

namespace GrammarGen.Parsing;

/// <summary>A passive edge: a sign, and a chain of the alternatives that are packed into it.</summary>
internal struct Edge
{
    public const int None = -1;

    public SignId Sign;

    /// <summary>The rule that first made the sign, or <see cref="Forest.Word"/>.</summary>
    public int Rule;

    public int From;
    public int To;
    public int FirstAlternative;

    /// <summary>The more general edge that has taken this one's place, or <see cref="None"/>.</summary>
    public int Host;

    /// <summary>Whether unary rules have been applied to it, so that other edges may have it as their daughter.</summary>
    public bool IsExpanded;
}

/// <summary>The edges of a chart. An alternative is a link to the next one, and then as in a <see cref="Forest"/>.</summary>
internal sealed class EdgeTable(RuleTable rules)
{
    private readonly Buffer<Edge> _edges = new();
    private readonly Buffer<int> _alternatives = new();

    // For making a forest: each edge's node plus one, and the forest's parts.
    private readonly Buffer<int> _nodeOfEdge = new();
    private readonly Buffer<ForestNode> _nodes = new();
    private readonly Buffer<int> _packed = new();

    public int Count => _edges.Count;

    public long Bytes => _edges.Bytes + _alternatives.Bytes;

    public ref Edge this[int edge] => ref _edges[edge];

    public void Release()
    {
        _edges.Release();
        _alternatives.Release();
        _nodeOfEdge.Release();
        _nodes.Release();
        _packed.Release();
    }

    public int Add(SignId sign, int rule, int from, int to) => _edges.Add(
        new Edge { Sign = sign, Rule = rule, From = from, To = to, FirstAlternative = Edge.None, Host = Edge.None });

    public void AddAlternative(int edge, int rule, ReadOnlySpan<int> operands)
    {
        ref var first = ref _edges[edge].FirstAlternative;
        first = _alternatives.Add(first);
        _alternatives.Add(rule);
        foreach (var operand in operands)
        {
            _alternatives.Add(operand);
        }
    }

    public void CopyAlternatives(int source, int target)
    {
        for (var at = _edges[source].FirstAlternative; at != Edge.None; at = _alternatives[at])
        {
            AddAlternative(target, _alternatives[at + 1], Operands(at));
        }
    }

    /// <summary>Whether an edge is another one, or has it below itself by unary rules alone.</summary>
    public bool Dominates(int edge, int other)
    {
        var found = edge == other;
        for (var at = _edges[edge].FirstAlternative; at != Edge.None && !found; at = _alternatives[at])
        {
            var rule = _alternatives[at + 1];
            found = rule != Forest.Word && rules[rule].Arity == 1 && Dominates(_alternatives[at + 2], other);
        }

        return found;
    }

    /// <summary>The part of the chart that lies below some edges.</summary>
    public Forest ToForest(List<int> roots, ChartWord[] words)
    {
        _nodeOfEdge.Extend(_edges.Count);
        var nodes = roots.ConvertAll(AddNode);
        return new Forest(_nodes.AsSpan().ToArray(), _packed.AsSpan().ToArray(), words, [.. nodes]);
    }

    private ReadOnlySpan<int> Operands(int at) => _alternatives.Slice(at + 2, rules.OperandCount(_alternatives[at + 1]));

    private int AddNode(int edge)
    {
        if (_nodeOfEdge[edge] != 0)
        {
            return _nodeOfEdge[edge] - 1;
        }

        for (var at = _edges[edge].FirstAlternative; at != Edge.None; at = _alternatives[at])
        {
            foreach (var daughter in _alternatives[at + 1] == Forest.Word ? default : Operands(at))
            {
                AddNode(daughter);
            }
        }

        for (var at = _edges[edge].FirstAlternative; at != Edge.None; at = _alternatives[at])
        {
            var rule = _alternatives[at + 1];
            _packed.Add(rule);
            foreach (var operand in Operands(at))
            {
                _packed.Add(rule == Forest.Word ? operand : _nodeOfEdge[operand] - 1);
            }
        }

        var node = _nodes.Add(new ForestNode(_edges[edge].From, _edges[edge].To, _packed.Count));
        _nodeOfEdge[edge] = node + 1;
        return node;
    }
}
