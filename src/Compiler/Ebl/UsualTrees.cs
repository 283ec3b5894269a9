using GrammarGen.Ebl;

namespace GrammarGen.Compiler.Ebl;

/// <summary>
/// The paper tags a sentence before look-up. Here the corpus says which trees are worth trying: for a frequent word
/// those that it had, and for all other words those that the rarer words had. A small corpus restricts nothing.
/// </summary>
internal static class UsualTrees
{
    private const int Frequent = 20;

    /// <summary>A usual tree has at least one in so many of the uses of its word, or of all the other words.</summary>
    private const int OneIn = 30, OneInAllOthers = 1000;

    /// <summary>A tree that is less often used than this is taken for a wrong parse.</summary>
    private const int RareOneIn = 200;

    /// <param name="uses">Each word in lower case with its tree, in the best derivation of each sentence.</param>
    public static List<WordTrees> Of(IEnumerable<(string Word, int Tree)> uses)
    {
        var words = uses.GroupBy(use => use.Word, use => use.Tree).ToLookup(word => word.Count() >= Frequent);
        List<int> others = [.. words[false].SelectMany(word => word)];
        var frequent = words[true].OrderBy(word => word.Key, StringComparer.Ordinal)
            .Select(word => Split(word.Key, [.. word], OneIn));
        return [.. others.Count >= OneInAllOthers ? frequent.Prepend(Split("", others, OneInAllOthers)) : frequent];
    }

    private static WordTrees Split(string word, List<int> trees, int oneIn)
    {
        var byUse = trees.GroupBy(tree => tree)
            .Where(same => same.Count() * Math.Max(oneIn, RareOneIn) >= trees.Count)
            .OrderBy(same => same.Key)
            .ToLookup(same => same.Count() * oneIn >= trees.Count, same => same.Key);
        return new WordTrees(word, [.. byUse[true]], [.. byUse[false]]);
    }
}
