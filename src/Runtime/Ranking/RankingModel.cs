using GrammarGen.Tables;

namespace GrammarGen.Ranking;

/// <summary>
/// A maximum-entropy model over local trees with their ancestors (Toutanova et al. 2005). Weights are whole millionths,
/// so that a score does not depend on the order of its sum. A grammar without a model has an empty one.
/// </summary>
internal sealed class RankingModel : ITable
{
    public const double Unit = 1e-6;

    /// <summary>The symbol of all that the model does not mention.</summary>
    public const int Unknown = -1;

    /// <summary>The ancestor above the top of a tree.</summary>
    public const int Top = -2;

    /// <summary>Stands between a local tree and its ancestors.</summary>
    public const int Above = -3;

    /// <summary>Names in lower case, and words with a quote before them.</summary>
    public StringTable Symbols = new();

    /// <summary>The symbol of each rule, and of each entry's lexical type.</summary>
    public int[] RuleSymbols = [], EntrySymbols = [];

    /// <summary>
    /// A feature is a mother, her daughters, <see cref="Above"/>, and her ancestors from the nearest up.
    /// </summary>
    public Trie Features = new();

    /// <summary>For each node of <see cref="Features"/>.</summary>
    public int[] Weights = [];

    /// <summary>
    /// Every stretch of some feature's ancestors. A node of it is a context: all of a place that can matter.
    /// </summary>
    public Trie Contexts = new();

    /// <summary>The ancestors of each context.</summary>
    public Rows Ancestors = Rows.Of([[]]);

    public bool IsEmpty => Weights.Length == 0;

    public int TopContext => Math.Max(0, Contexts.Next(0, Top));

    public int SymbolOfRule(int rule) => IsEmpty ? Unknown : RuleSymbols[rule];

    /// <summary>The context of a mother's daughters.</summary>
    public int Below(int context, int mother)
    {
        var below = Contexts.Next(0, mother);
        if (below < 0)
        {
            return 0;
        }

        foreach (var ancestor in Ancestors[context])
        {
            var longer = Contexts.Next(below, ancestor);
            if (longer < 0)
            {
                break;
            }

            below = longer;
        }

        return below;
    }

    /// <summary>The sum of the features that a local tree has in a context.</summary>
    public long Score(int mother, ReadOnlySpan<int> daughters, int context)
    {
        var node = Features.Next(0, mother);
        foreach (var daughter in daughters)
        {
            node = Features.Next(node, daughter);
        }

        node = Features.Next(node, Above);
        var ancestors = Ancestors[context];
        var score = 0L;
        for (var i = 0; node >= 0; i++)
        {
            score += Weights[node];
            node = i < ancestors.Length ? Features.Next(node, ancestors[i]) : -1;
        }

        return score;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Symbols);
        stream.Array(ref RuleSymbols);
        stream.Array(ref EntrySymbols);
        stream.Table(ref Features);
        stream.Array(ref Weights);
        stream.Table(ref Contexts);
        stream.Table(ref Ancestors);
    }
}
