using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>Trains on trees, and parses the sentences of others.</summary>
internal static class LtigEvaluation
{
    public static LtigCounts Train(
        IEnumerable<LtigDerivation> derivations, AnchorKind kind, int rare, CancellationToken cancellation)
    {
        var counts = new LtigCounts(kind, rare);
        foreach (var derivation in derivations)
        {
            cancellation.ThrowIfCancellationRequested();
            counts.Add(derivation);
        }

        return counts;
    }

    /// <summary>The first tree of each sentence. Case and spacing do not make a sentence another.</summary>
    public static List<Derivation> Distinct(IEnumerable<Derivation> trees) =>
        [.. trees.GroupBy(tree => WordSplitter.KeyOf(TextOf(tree))).Select(same => same.First())];

    /// <summary>Item i is tested in fold i modulo the number of folds, and trains all others.</summary>
    public static List<T> Part<T>(IEnumerable<T> items, int fold, int folds, bool isTest) =>
        [.. items.Where((_, i) => isTest ? i % folds == fold : i % folds != fold)];

    public static string TextOf(Derivation tree) =>
        string.Join(" ", BracketScore.LeavesOf(tree).Select(leaf => leaf.Form));

    /// <summary>What a parser is told of a tree: its words with their labels, or only its tokens.</summary>
    public static List<LtigToken> InputOf(Derivation tree, AnchorKind kind, bool givesLabels) =>
        givesLabels && kind != AnchorKind.Words
            ? BracketScore.LeavesOf(tree).ConvertAll(leaf => new LtigToken(leaf.Form!, LtigCounts.LabelOf(leaf, kind)))
            : WordSplitter.Split(TextOf(tree)).ConvertAll(token => new LtigToken(token.Form));
}
