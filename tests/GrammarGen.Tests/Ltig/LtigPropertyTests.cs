using GrammarGen.Compiler.Ltig;
using GrammarGen.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ltig;

public sealed class LtigPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_distribution_sums_to_one(int seed)
    {
        var tables = Estimator.Estimate(SmallTreebank.Counts(SmallTreebank.Random(seed, 15)));
        var model = new Distributions(tables);
        int[] adjuncts = [.. Enumerable.Range(0, tables.Links.Length)
            .Where(link => tables.Links[link].Operation >= Operation.Adjunction)];
        Assert.Equal(1, Sum(Context.Start, 0), 1e-4);
        foreach (var (number, move) in tables.Moves.Index().Where(move => move.Item.Operation != Operation.Start))
        {
            foreach (var previous in adjuncts.Prepend(0))
            {
                var host = new Context(
                    number, (number + previous) % tables.Lexicon.Anchors.Count, previous, (Ending)(number % 2));
                var sum = move.Operation == Operation.Substitution
                    ? Sum(host, move.Link)
                    : model.OfLink(host, 0) + adjuncts.Sum(link => Sum(host, link));
                Assert.Equal(1, sum, 1e-4);
            }
        }

        var words = tables.Lexicon.Words;
        var signatures = Enumerable.Range(0, tables.Lexicon.Signatures.Count);
        Assert.All(tables.Trees, tree => Assert.Equal(
            1,
            words.All.Select((word, number) => model.OfWord(tree, number, tables.Lexicon.SignatureOf(word))).Sum()
                + signatures.Sum(signature => model.OfWord(tree, -1, signature)),
            1e-4));

        double Sum(Context host, int link) => tables.Trees.Sum(tree => model.OfTree(host, link, tree));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Without_a_beam_the_best_trees_are_those_of_brute_force(int seed)
    {
        var treebank = SmallTreebank.Random(seed, 7);
        var parser = new LtigParser(Estimator.Estimate(SmallTreebank.Counts(treebank, rare: 0)))
            .WithBeam(double.PositiveInfinity);
        var sentences = treebank.Concat(SmallTreebank.Random(-seed * 100, 6)).Select(BracketScore.LeavesOf)
            .Where(leaves => leaves.Count <= 4).Select(leaves => leaves.ConvertAll(leaf => leaf.Form!)).ToList();
        var parsed = 0;
        foreach (var words in sentences)
        {
            var all = new AllDerivations(parser.Tables, words).Complete()
                .GroupBy(one => Brackets.Of(one.Tree.Derive(label => label)), one => one.Score)
                .ToDictionary(same => same.Key, same => same.Max());
            foreach (var count in (int[])[1, 12])
            {
                var readings = parser.WithBest(count).Parse(string.Join(' ', words)).Readings;
                Assert.Equal(
                    all.Values.OrderDescending().Take(count), readings.Select(one => one.LogProbability), Close);
                Assert.All(readings, one => Assert.Equal(all[Brackets.Of(one.Derivation)], one.LogProbability, 1e-4));
            }

            parsed += all.Count > 0 ? 1 : 0;
        }

        Assert.NotEqual(0, parsed);

        static bool Close(double a, double b) => Math.Abs(a - b) < 1e-4;
    }

    /// <summary>
    /// Lists every derivation of some words from the templates' sites, with no chart, states or moves.
    /// </summary>
    private sealed class AllDerivations(LtigTables tables, List<string> words)
    {
        private readonly Distributions _model = new(tables);
        private readonly Dictionary<(int, int), List<Found>> _spans = [];

        public IEnumerable<(LtigDerivation Tree, double Score)> Complete() => Over(0, words.Count)
            .Select(one => (one.Use, Score: one.Score + Math.Log(_model.OfTree(Context.Start, 0, one.Tree))))
            .Where(one => double.IsFinite(one.Score));

        private List<Found> Over(int from, int to) =>
            _spans.TryGetValue((from, to), out var known) ? known : _spans[(from, to)] =
        [
            .. from at in Enumerable.Range(@from, to - @from)
               let word = tables.Lexicon.Words.IndexOf(words[at])
               where word >= 0
               let anchor = tables.Lexicon.AnchorsOfWord[word][0]
               from tree in tables.Trees.Where(tree => tree.Anchor == anchor)
               let leaf = new Derivation(0, tables.Lexicon.Anchors[anchor], 0, at, at + 1, words[at])
               let score = Math.Log(_model.OfWord(tree, word, tables.Lexicon.SignatureOf(words[at])))
               from found in Grow(
                   new(tree, new(tables.TemplateAt(tree.Template), leaf, []), score), 0, 0, (at, at + 1), (@from, to))
               select found,
        ];

        private IEnumerable<Found> Grow(
            Found part, int site, int previous, (int From, int To) span, (int From, int To) goal)
        {
            var template = part.Use.Template;
            if (site == template.Sites.Count || !double.IsFinite(part.Score))
            {
                return span == goal && double.IsFinite(part.Score) ? [part] : [];
            }

            var host = new Context(
                tables.Templates[part.Tree.Template].FirstMove + site, part.Tree.Anchor, previous,
                WordSplitter.EndingOf(words[span.To - 1]));
            var operation = template.Sites[site].Operation;
            var stopped = operation == Operation.Substitution
                ? []
                : Grow(part with { Score = part.Score + Math.Log(_model.OfLink(host, 0)) }, site + 1, 0, span, goal);
            var beside = Enumerable.Range(goal.From, span.From - goal.From)
                .Select(start => (Side: Side.Left, Trees: Over(start, span.From), Span: (start, span.To)))
                .Concat(
                    Enumerable.Range(span.To + 1, goal.To - span.To)
                        .Select(end => (Side: Side.Right, Trees: Over(span.To, end), Span: (span.From, end))));
            return stopped.Concat(
                from next in beside
                from number in Enumerable.Range(0, tables.Links.Length)
                let link = tables.LinkAt(number)
                where link.Side == next.Side
                from other in next.Trees
                where template.Accepts(site, link, other.Use.Template)
                let use = part.Use with { Attached = [.. part.Use.Attached, new(site, link, other.Use)] }
                let grown = new Found(
                    part.Tree, use, part.Score + other.Score + Math.Log(_model.OfTree(host, number, other.Tree)))
                let stays = operation == Operation.SisterAdjunction
                from found in Grow(grown, stays ? site : site + 1, stays ? number : 0, next.Span, goal)
                select found);
        }

        private sealed record Found(ElementaryTree Tree, LtigDerivation Use, double Score);
    }
}
