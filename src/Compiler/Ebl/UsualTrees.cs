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
    public static List<FrequentWord> Of(IEnumerable<(string Word, int Tree)> uses)
    {
        List<FrequentWord> words = [];
        List<int> ofOthers = [];
        foreach (var word in uses.GroupBy(use => use.Word, use => use.Tree))
        {
            if (word.Count() >= Frequent)
            {
                words.Add(Split(word.Key, [.. word], OneIn));
            }
            else
            {
                ofOthers.AddRange(word);
            }
        }

        if (ofOthers.Count >= OneInAllOthers)
        {
            words.Insert(0, Split("", ofOthers, OneInAllOthers));
        }

        return [.. words.OrderBy(word => word.Word, StringComparer.Ordinal)];
    }

    private static FrequentWord Split(string word, List<int> trees, int oneIn)
    {
        List<int> usual = [], rare = [];
        foreach (var same in trees.GroupBy(tree => tree).OrderBy(same => same.Key))
        {
            if (same.Count() * oneIn >= trees.Count)
            {
                usual.Add(same.Key);
            }
            else if (same.Count() * RareOneIn >= trees.Count)
            {
                rare.Add(same.Key);
            }
        }

        return new FrequentWord(word, [.. usual], [.. rare]);
    }
}
