using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>
/// Labelled brackets, summed over sentences. Each rule node is a bracket: its name, and its span in the tokens of
/// <see cref="WordSplitter"/>, so that trees which group tokens into other words can be compared. Figures are percent.
/// </summary>
/// <param name="leastDaughters">With 2, unary rules are left out.</param>
internal sealed class BracketScore(int leastDaughters = 1)
{
    private int _covered, _exact;
    private long _gold, _coveredGold, _proposed, _right;

    public int Sentences { get; private set; }

    public double Coverage => Percent(_covered, Sentences);

    public double Recall => Percent(_right, _gold);

    public double CoveredRecall => Percent(_right, _coveredGold);

    /// <summary>The same over all sentences and over the covered ones, since the others propose no bracket.</summary>
    public double Precision => Percent(_right, _proposed);

    public double F1 => Percent(2 * _right, _gold + _proposed);

    public double Exact => Percent(_exact, Sentences);

    public static List<Derivation> LeavesOf(Derivation tree) =>
        tree.Daughters.Count == 0 ? [tree] : [.. tree.Daughters.SelectMany(LeavesOf)];

    public void Add(Derivation gold, Derivation? parse)
    {
        var wanted = BracketsOf(gold);
        var count = wanted.Count;
        Sentences++;
        _gold += count;
        if (parse is not null)
        {
            var proposed = BracketsOf(parse);
            var right = proposed.Count(wanted.Remove);
            _covered++;
            _coveredGold += count;
            _proposed += proposed.Count;
            _right += right;
            _exact += right == count && right == proposed.Count ? 1 : 0;
        }
    }

    private static double Percent(long part, long whole) => whole == 0 ? 0 : 100.0 * part / whole;

    private List<(string Rule, int From, int To)> BracketsOf(Derivation tree)
    {
        List<(string, int, int)> brackets = [];
        Add(0, tree);
        return brackets;

        int Add(int from, Derivation node)
        {
            var to = node.Form is { } form
                ? from + WordSplitter.Split(form).Count
                : node.Daughters.Aggregate(from, Add);
            if (node.Daughters.Count >= leastDaughters)
            {
                brackets.Add((TreebankLabel.NameOf(node.Name), from, to));
            }

            return to;
        }
    }
}
