using GrammarGen.ChartMapping;

namespace GrammarGen.Tagging;

/// <summary>Finds the most probable tags of a sentence by the Viterbi algorithm, over pairs of tags.</summary>
internal static class Tagger
{
    /// <summary>One tag for each token, which as in ACE has the probability 1; null if there is no model.</summary>
    public static PosTag[][]? Tag(TaggerTable model, IReadOnlyList<Token> tokens)
    {
        if (!model.IsPresent)
        {
            return null;
        }

        List<Hypothesis> paths = [new(model.Boundary, model.Boundary, 0, null)];
        for (var i = 0; i < tokens.Count; i++)
        {
            paths = Extend(model, paths, Distribution(model, tokens[i].Form, isFirst: i == 0));
        }

        var path = paths.Aggregate((best, next) => next.Score > best.Score ? next : best);
        var tags = new PosTag[tokens.Count][];
        for (var i = tags.Length - 1; i >= 0; i--, path = path.Rest!)
        {
            tags[i] = [new PosTag(model.Tags[path.Tag], 1)];
        }

        return tags;
    }

    private static ReadOnlySpan<int> Distribution(TaggerTable model, string form, bool isFirst)
    {
        var word = WordKeys.Strip(form);
        return model.Words.IndexOf(WordKeys.Of(word)) is var known and >= 0
            ? model.Distributions[model.DistributionOfWord[known]]
            : UnknownWords.Distribution(word, isFirst, model);
    }

    /// <summary>The best path to each pair of tags that ends in the next word, ordered by that pair.</summary>
    private static List<Hypothesis> Extend(TaggerTable model, List<Hypothesis> paths, ReadOnlySpan<int> distribution)
    {
        List<Hypothesis> longer = [];
        foreach (var alike in paths.GroupBy(path => path.Tag))
        {
            for (var at = 0; at < distribution.Length; at += 2)
            {
                var tag = distribution[at];
                Hypothesis? best = null;
                var bestScore = long.MinValue;
                foreach (var path in alike)
                {
                    var score = path.Score + model.Transitions[model.TransitionIndex(path.Previous, path.Tag, tag)];
                    if (score >= bestScore)
                    {
                        (best, bestScore) = (path, score);
                    }
                }

                // P(word | tag) is P(tag | word) / P(tag), but for a factor that all paths share.
                var emission = (long)distribution[at + 1] - model.Priors[tag];
                longer.Add(new Hypothesis(alike.Key, tag, bestScore + emission, best));
            }
        }

        return longer;
    }

    /// <summary>A path of tags, by its last two, its score, and the path that it extends.</summary>
    private sealed record Hypothesis(int Previous, int Tag, long Score, Hypothesis? Rest);
}
