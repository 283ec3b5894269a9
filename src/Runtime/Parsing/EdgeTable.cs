using System.Runtime.CompilerServices;
using GrammarGen.Lexicon;
using GrammarGen.Signs;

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

    /// <summary>Set when unary rules are applied to it.</summary>
    public SignFacts Facts;

    /// <summary>Whether that has happened, so that other edges may have it as their daughter.</summary>
    public readonly bool IsExpanded => !Facts.Vector.IsNull;
}

/// <summary>
/// The edges of a chart. An alternative is a link to the next one, and then as in a <see cref="Forest"/>.
/// </summary>
internal sealed class EdgeTable(RuleTable rules)
{
    private const int UnderWay = -1;

    private readonly Buffer<Edge> _edges = new();
    private readonly Buffer<int> _alternatives = new();

    // For making a forest: each edge's node plus one, each node's edge, and the alternatives.
    private readonly Buffer<int> _nodeOfEdge = new();
    private readonly Buffer<int> _edgeOfNode = new();
    private readonly Buffer<int> _packed = new();
    private bool _isCyclic;

    public int Count => _edges.Count;

    public long Bytes => _edges.Bytes + _alternatives.Bytes;

    public ref Edge this[int edge] => ref _edges[edge];

    public void Release()
    {
        _edges.Release();
        _alternatives.Release();
        _nodeOfEdge.Release();
        _edgeOfNode.Release();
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

    /// <summary>The part of the chart that lies below some edges.</summary>
    public Forest ToForest(List<int> roots, ChartWord[] words)
    {
        _nodeOfEdge.Extend(_edges.Count);
        _isCyclic = false;
        roots.ForEach(Number);
        var nodes = new ForestNode[_edgeOfNode.Count];
        for (var node = 0; node < nodes.Length; node++)
        {
            ref var edge = ref _edges[_edgeOfNode[node]];
            for (var at = edge.FirstAlternative; at != Edge.None; at = _alternatives[at])
            {
                var rule = _alternatives[at + 1];
                _packed.Add(rule);
                foreach (var operand in Operands(at))
                {
                    _packed.Add(rule == Forest.Word ? operand : _nodeOfEdge[operand] - 1);
                }
            }

            nodes[node] = new ForestNode(edge.From, edge.To, _packed.Count);
        }

        return new Forest(nodes, _packed.AsSpan().ToArray(), words, [.. roots.Select(root => _nodeOfEdge[root] - 1)])
        {
            IsCyclic = _isCyclic,
        };
    }

    private ReadOnlySpan<int> Operands(int at) =>
        _alternatives.Slice(at + 2, rules.OperandCount(_alternatives[at + 1]));

    private void Number(int edge)
    {
        if (_nodeOfEdge[edge] != 0)
        {
            _isCyclic |= _nodeOfEdge[edge] == UnderWay;
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        _nodeOfEdge[edge] = UnderWay;
        for (var at = _edges[edge].FirstAlternative; at != Edge.None; at = _alternatives[at])
        {
            if (_alternatives[at + 1] == Forest.Word)
            {
                continue;
            }

            foreach (var daughter in Operands(at))
            {
                Number(daughter);
            }
        }

        _nodeOfEdge[edge] = _edgeOfNode.Add(edge) + 1;
    }
}
