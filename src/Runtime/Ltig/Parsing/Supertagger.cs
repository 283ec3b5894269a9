using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>An elementary tree for a word of the input, with logarithms of probabilities.</summary>
/// <param name="Word">The index of the word.</param>
/// <param name="Tree">The tree.</param>
/// <param name="Inside">That of the word, given the tree.</param>
/// <param name="Prior">That of the tree, which only the beam uses.</param>
internal readonly record struct Supertag(int Word, int Tree, float Inside, float Prior);

/// <summary>Finds the trees that a word may anchor. Their priors take the tokens on either side into account.</summary>
internal sealed class Supertagger(LtigTables tables)
{
    private const int MaxRemembered = 20_000;

    /// <summary>The two neighbours are not independent, so neither counts in full.</summary>
    private const double NeighbourWeight = 0.6;

    private readonly Distributions _model = new(tables);
    private readonly Dictionary<(string Key, string? Label), Supertag[]> _known = [];

    /// <summary>Whatever its neighbours are; the likeliest first.</summary>
    public Supertag[] TreesOf(LatticeWord word)
    {
        if (!_known.TryGetValue((word.Key, word.Label), out var trees))
        {
            if (_known.Count == MaxRemembered)
            {
                _known.Clear();
            }

            trees = _known[(word.Key, word.Label)] = LookUp(word.Key, word.Label);
        }

        return trees;
    }

    /// <summary>Adds the trees of a word that have room in the sentence, and a chance in the beam.</summary>
    public void Select(
        Buffer<Supertag> chosen, IReadOnlyList<LatticeWord> words, int index, Surroundings around, Beam beam)
    {
        var word = words[index];
        var (left, right) = (around.Before[word.From], around.After[word.To]);
        var best = double.NegativeInfinity;
        foreach (var tag in TreesOf(word))
        {
            if (tag.Inside + tag.Prior < best - beam.Width)
            {
                break;
            }

            var template = tables.Trees[tag.Tree].Template;
            var first = tables.Moves[tables.Templates[template].FirstMove];
            if (first.NeedsLeft <= word.From && first.NeedsRight <= around.Length - word.To
                && word.Allows?.Invoke(tables.TemplateAt(template)) != false)
            {
                best = Math.Max(best, tag.Inside + tag.Prior);
                var fit = Fit(left, tables.Trees[tag.Tree]) * Fit(right, tables.Trees[tag.Tree]);
                chosen.Add(tag with { Word = index, Prior = tag.Prior + (float)(NeighbourWeight * Math.Log(fit)) });
            }
        }
    }

    /// <summary>How many times likelier a tree is beside a token than anywhere.</summary>
    private float Fit(ulong token, in ElementaryTree tree)
    {
        var share = tables.Templates[tree.Template].Share;
        var (seen, rest) = (tables.Weights.Weight(token, tree.Template), tables.Weights.Rest(token));
        var anchor = tree.Probability;
        if (seen != 0)
        {
            var context = Distributions.TemplateBeside(token, tree.Template);
            anchor = tables.Weights.Interpolate(context, tree.Anchor, tree.Probability);
        }

        return ((seen / share) + rest) * anchor / tree.Probability;
    }

    private Supertag[] LookUp(string key, string? label)
    {
        var (word, signature) = (tables.Lexicon.Words.IndexOf(key), tables.Lexicon.SignatureOf(key));
        List<Supertag> tags = [];
        foreach (var anchor in AnchorsOf(word, tables.Kind == AnchorKind.Words ? key : label))
        {
            Dictionary<int, float> insides = [];
            for (var number = tables.FirstTree[anchor]; number < tables.FirstTree[anchor + 1]; number++)
            {
                var tree = tables.Trees[number];
                var info = tables.Templates[tree.Template];
                if (!insides.TryGetValue(info.Inflection, out var inside))
                {
                    inside = insides[info.Inflection] = (float)Math.Log(_model.OfWord(tree, word, signature));
                }

                tags.Add(new Supertag(0, number, inside, (float)Math.Log(tree.Probability * info.Share)));
            }
        }

        Supertag[] sorted = [.. tags];
        Array.Sort(Array.ConvertAll(sorted, tag => -tag.Inside - tag.Prior), sorted);
        return sorted;
    }

    private IEnumerable<int> AnchorsOf(int word, string? label)
    {
        var lexicon = tables.Lexicon;
        if (label is not null && lexicon.AnchorOf(label, tables.Kind) is >= 0 and var given)
        {
            return [given];
        }

        var seen = lexicon.AnchorsSeenWith(word);
        return word < 0 || lexicon.IsRare[word] ? seen.Union(lexicon.OpenAnchors) : seen;
    }
}
