using System.Runtime.CompilerServices;
using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Unpacking;

/// <summary>
/// Looks for a given derivation, such as a treebank's, in a forest. Only names count, since parsers number the
/// positions of a token lattice differently; so there may be several matches, which differ in their tokens.
/// </summary>
internal sealed class DerivationSearch(Forest forest, Workspace workspace)
{
    private const int MaxMatches = 64;

    private readonly RuleTable _rules = workspace.Tables.Rules;
    private readonly Dictionary<(int Node, Derivation Wanted), List<Analysis>> _matches = [];

    public List<Analysis> Find(Derivation wanted) =>
    [
        .. forest.Roots.SelectMany(root => Match(root, wanted))
            .Where(analysis => workspace.Applier.IsRoot(analysis.Sign, Precision.Exact) == true)
            .Where(workspace.Idioms.Accepts),
    ];

    private static bool IsNamed(Derivation node, string name) =>
        string.Equals(node.Name, name, StringComparison.OrdinalIgnoreCase);

    private List<Analysis> Match(int node, Derivation wanted)
    {
        if (_matches.TryGetValue((node, wanted), out var matches))
        {
            return matches;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        matches = _matches[(node, wanted)] = [];
        var (from, to) = (forest.Nodes[node].From, forest.Nodes[node].To);
        foreach (var (rule, memory) in forest.AlternativesOf(node, _rules))
        {
            workspace.Budget.Spend();
            var operands = memory.ToArray();
            if (rule == Forest.Word)
            {
                var word = forest.Words[operands[0]].Word;
                if (IsWord(wanted, word))
                {
                    Add(new Analysis(rule, from, to, [], word), workspace.Applier.SignOf(word, Precision.Exact));
                }
            }
            else if (operands.Length == wanted.Daughters.Count && IsNamed(wanted, _rules.Instances.Names[rule]))
            {
                foreach (var daughters in Daughters(operands, wanted, operands.Length))
                {
                    var sign = workspace.Applier.Apply(rule, Precision.Exact, Array.ConvertAll(daughters, d => d.Sign));
                    Add(new Analysis(rule, from, to, daughters, null), sign);
                }
            }
        }

        return matches;

        void Add(Analysis analysis, SignId sign)
        {
            if (sign >= 0 && matches.Count < MaxMatches)
            {
                analysis.Sign = sign;
                matches.Add(analysis);
            }
        }
    }

    /// <summary>Every way to match the first few daughters.</summary>
    private IEnumerable<Analysis[]> Daughters(int[] nodes, Derivation mother, int count) => count == 0
        ? [[]]
        : Daughters(nodes, mother, count - 1).SelectMany(
            _ => Match(nodes[count - 1], mother.Daughters[count - 1]), Analysis[] (first, last) => [.. first, last]);

    private bool IsWord(Derivation wanted, Word word)
    {
        for (var i = word.Rules.Length - 1; i >= 0; i--)
        {
            if (wanted.Daughters.Count != 1 || !IsNamed(wanted, _rules.Instances.Names[word.Rules[i]]))
            {
                return false;
            }

            wanted = wanted.Daughters[0];
        }

        return wanted.Daughters.Count == 0 && IsNamed(wanted, workspace.Tables.Lexicon.Entries.Names[word.Entry]);
    }
}
