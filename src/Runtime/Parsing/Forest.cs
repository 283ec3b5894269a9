using GrammarGen.Lexicon;

namespace GrammarGen.Parsing;

/// <summary>A node of a packed forest. Its alternatives end where those of the next node begin.</summary>
internal readonly record struct ForestNode(int From, int To, int AlternativesEnd);

/// <summary>
/// A packed forest, daughters before mothers, with no signs in it. An alternative is a rule followed by its daughter
/// nodes, or <see cref="Word"/> followed by the index of a word.
/// </summary>
internal sealed record Forest(ForestNode[] Nodes, int[] Alternatives, ChartWord[] Words, int[] Roots)
{
    public const int Word = -1;

    public static Forest Empty { get; } = new([], [], [], []);

    /// <summary>
    /// Whether unary alternatives form a cycle, so that some daughters do not come before their mothers.
    /// </summary>
    public bool IsCyclic { get; init; }

    /// <summary>
    /// If validation had to cut a true cycle, so that endless readings are left out: one of its rules.
    /// </summary>
    public int? EndlessRule { get; init; }

    public AlternativeList AlternativesOf(int node, RuleTable rules) =>
        new(Alternatives, node == 0 ? 0 : Nodes[node - 1].AlternativesEnd, Nodes[node].AlternativesEnd, rules);
}

/// <summary>A rule and its daughter nodes, or <see cref="Forest.Word"/> and the index of a word.</summary>
internal readonly record struct Alternative(int Rule, ReadOnlyMemory<int> Operands);

/// <summary>The alternatives of one node, for a foreach.</summary>
internal struct AlternativeList(int[] alternatives, int next, int end, RuleTable rules)
{
    public Alternative Current { get; private set; }

    public readonly AlternativeList GetEnumerator() => this;

    public bool MoveNext()
    {
        if (next == end)
        {
            return false;
        }

        Current = new Alternative(
            alternatives[next], alternatives.AsMemory(next + 1, rules.OperandCount(alternatives[next])));
        next += 1 + Current.Operands.Length;
        return true;
    }
}
