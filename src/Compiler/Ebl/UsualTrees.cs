namespace GrammarGen.Compiler.Ebl;

/// <summary>
/// The paper tags a sentence before look-up. Here the corpus says which trees are worth trying: for a frequent word those
/// that it often had, and for all other words those that the rarer words often had. A small corpus restricts nothing.
/// </summary>
internal static class UsualTrees
{
    private const int Frequent = 20;

    /// <summary>A usual tree has at least one in so many of the uses of its word, or of all the other words.</summary>
    private const int OneIn = 30, OneInAllOthers = 300;

    /// <param name="uses">Each word in lower case with its tree, in the best derivation of each sentence.</param>
    public static List<(string Word, int[] Trees)> Of(IEnumerable<(string Word, int Tree)> uses)
    {
        var words = uses.GroupBy(use => use.Word, use => use.Tree).ToLookup(word => word.Count() >= Frequent);
        List<int> others = [.. words[false].SelectMany(word => word)];
        return
        [
            .. others.Count >= OneInAllOthers ? [("", Usual(others, OneInAllOthers))] : Array.Empty<(string, int[])>(),
            .. words[true].OrderBy(word => word.Key, StringComparer.Ordinal).Select(word => (word.Key, Usual([.. word], OneIn))),
        ];
    }

    private static int[] Usual(List<int> trees, int oneIn) =>
        [.. trees.GroupBy(tree => tree).Where(same => same.Count() * oneIn >= trees.Count).Select(same => same.Key).OrderBy(t => t)];
}
