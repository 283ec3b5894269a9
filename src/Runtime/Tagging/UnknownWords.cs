namespace GrammarGen.Tagging;

/// <summary>Guesses the Penn Treebank tags of a word from its shape, with the weights that ACE gives them.</summary>
internal static class UnknownWords
{
    private static readonly (string Ending, string Tag, double Weight)[] Endings =
    [
        ("", "NN", 1.5), ("", "JJ", 0.75), ("", "VB", 0.5), ("", "RB", 0.25),
        ("s", "NNS", 4), ("s", "VBZ", 3),
        ("ed", "VBD", 2), ("ed", "VBN", 2), ("ed", "JJ", 1.5),
        ("ing", "VBG", 5), ("ing", "JJ", 2),
        ("ly", "RB", 3),
    ];

    /// <summary>A row like those of <see cref="TaggerTable.Distributions"/>.</summary>
    public static int[] Distribution(string word, bool isFirst, TaggerTable model)
    {
        var weights = new double[model.Tags.Count];
        foreach (var (ending, tag, weight) in Endings)
        {
            if (ending.Length == 0 || (word.Length > ending.Length && word.EndsWith(ending, StringComparison.Ordinal)))
            {
                Add(tag, weight);
            }
        }

        if (word is [>= 'A' and <= 'Z', ..])
        {
            var isPlural = word[word.Length - 1] == 's';
            Add("NNP", isFirst ? 2 : 17);
            Add(isPlural ? "NNPS" : "NNP", isFirst ? 2 : isPlural ? 19 : 22);
        }

        // With some other set of tags, the context alone decides.
        var total = weights.Sum();
        List<int> row = [];
        for (var tag = 0; tag < weights.Length; tag++)
        {
            if (total == 0 || weights[tag] > 0)
            {
                row.Add(tag);
                row.Add(total == 0 ? model.Priors[tag] : TaggerTable.Score(Math.Log(weights[tag] / total)));
            }
        }

        return [.. row];

        void Add(string name, double weight)
        {
            if (model.Tags.IndexOf(name) is var tag and >= 0)
            {
                weights[tag] += weight;
            }
        }
    }
}
