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

    /// <summary>Whether unary alternatives form a cycle, so that some daughters do not come before their mothers.</summary>
    public bool IsCyclic { get; init; }

    /// <summary>If validation had to cut a true cycle, so that endless readings are left out: one of its rules.</summary>
    public int? EndlessRule { get; init; }

    public int AlternativesStart(int node) => node == 0 ? 0 : Nodes[node - 1].AlternativesEnd;

    /// <summary>The daughters of the alternative that starts at an index, or its word.</summary>
    public ReadOnlySpan<int> Operands(int alternative, RuleTable rules) =>
        Alternatives.AsSpan(alternative + 1, rules.OperandCount(Alternatives[alternative]));
}
