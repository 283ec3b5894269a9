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
    public void Select(Buffer<Supertag> chosen, IReadOnlyList<LatticeWord> words, int index, Surroundings around, Beam beam)
    {
        var word = words[index];
        var (left, right, best) = (around.Before[word.From], around.After[word.To], double.NegativeInfinity);
        foreach (var tag in TreesOf(word))
        {
            if (tag.Inside + tag.Prior < best - beam.Width - Tune.D(6, 0))
            {
                break;
            }

            var template = tables.Trees[tag.Tree].Template;
            var (info, first) = (tables.Templates[template], tables.Moves[tables.Templates[template].FirstMove]);
            if (first.NeedsLeft <= word.From && first.NeedsRight <= around.Length - word.To
                && word.Allows?.Invoke(tables.TemplateAt(template)) != false)
            {
                Tune.C++;
                best = Math.Max(best, tag.Inside + tag.Prior);
                var fit = Fit(left, tables.Trees[tag.Tree]) * Fit(right, tables.Trees[tag.Tree]);
                chosen.Add(tag with { Word = index, Prior = tag.Prior + (float)(Tune.D(7, 0.6) * Math.Log(fit)) });
            }
        }
    }

    /// <summary>How many times likelier a tree is beside a token than anywhere.</summary>
    private float Fit(ulong token, in ElementaryTree tree)
    {
        var share = tables.Templates[tree.Template].Share;
        var (seen, rest) = (tables.Weights.Weight(token, tree.Template), tables.Weights.Rest(token));
        return seen == 0 || Tune.I(21, 1) == 0 ? (seen / share) + rest
            : ((seen / share) + rest)
                * tables.Weights.Interpolate(Distributions.Beside(token, tree.Template), tree.Anchor, tree.Probability) / tree.Probability;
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
                var (tree, info) = (tables.Trees[number], tables.Templates[tables.Trees[number].Template]);
                if (!insides.TryGetValue(info.Inflection, out var inside))
                {
                    inside = insides[info.Inflection] = (float)Math.Log(_model.OfWord(tree, word, signature));
                }

                Tune.E++;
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

        var seen = word < 0 ? [] : lexicon.AnchorsOfWord[word].ToArray().Where((_, i) => i % 2 == 0);
        return word < 0 || lexicon.IsRare[word] ? seen.Union(lexicon.OpenAnchors) : seen;
    }
}

/// <summary>What the model sees of the tokens at each vertex of a lattice.</summary>
internal sealed class Surroundings
{
    public Surroundings(IReadOnlyList<LatticeWord> words, int length)
    {
        (Before, After, Endings) = (new ulong[length + 1], new ulong[length + 1], new Ending[length + 1]);
        Before[0] = Distributions.Beside(Distributions.Boundary, Side.Left);
        After[length] = Distributions.Beside(Distributions.Boundary, Side.Right);
        foreach (var word in words)
        {
            Before[word.To] = Distributions.Beside(WordSplitter.LastToken(word.Key), Side.Left);
            After[word.From] = Distributions.Beside(WordSplitter.FirstToken(word.Key), Side.Right);
            Endings[word.To] = WordSplitter.EndingOf(word.Key);
        }
    }

    public int Length => Endings.Length - 1;

    public ulong[] Before { get; }

    public ulong[] After { get; }

    public Ending[] Endings { get; }
}
