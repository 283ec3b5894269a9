using GrammarGen.Compiler;
using GrammarGen.Compiler.Ebl;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;
using Xunit.Abstractions;

namespace GrammarGen.Tests.Ebl;

/// <summary>Each stapled derivation of ATIS dev is one that the full parser finds.</summary>
public class SoundnessTests(ITestOutputHelper output)
{
    [CorpusTheory]
    [InlineData("grammars/atis/config.tdl")]
    [InlineData("xtag/english.gram")]
    public void The_forest_of_the_stapler_lies_within_that_of_the_parser(string grammar)
    {
        var path = grammar.EndsWith(".tdl", StringComparison.Ordinal)
            ? Path.Combine(Corpora.Checkout, grammar)
            : Corpora.PathOf(grammar);
        var full = TagParser.FromTables(
            FrontEnds.Compile(new GrammarRequest(path, IsToTag: true), Loaded.Disk, default).Tables);
        var trainer = new Trainer(full, new ParseOptions(), default);
        var explanations = trainer.ExplainAll(Read("train").GetRange(0, 400), 2);
        var stapler = full.With(trainer.Merge(explanations, EblLevel.Phrase)).WithStrategy(TagStrategy.Stapler);
        var (answered, derivations) = (0, 0L);

        foreach (var sentence in Read("dev"))
        {
            if (sentence.Parse(stapler, new(), default) is { Readings.LongCount: > 0 } stapled)
            {
                Assert.True(LiesWithin(stapled.Forest, sentence.Parse(full, new(), default).Forest), sentence.Text);
                (answered, derivations) = (answered + 1, derivations + stapled.Readings.LongCount);
            }
        }

        output.WriteLine($"{answered} sentences, {derivations} derivations");
        Assert.InRange(answered, 200, 572);
    }

    [Fact]
    public void The_comparison_of_forests_notices_a_missing_derivation()
    {
        var parser = Flights.TrainedOn(Flights.Example).Tables.WithStrategy(TagStrategy.Parser);
        var forests = ((string[])["list Boston on Monday", "list me to Boston", "list the flights"])
            .Select(s => parser.Parse(s).Forest).ToList();

        Assert.True(LiesWithin(forests[0], forests[0]));
        Assert.False(LiesWithin(forests[0], forests[1]) || LiesWithin(forests[0], forests[2]));
    }

    private static List<CorpusSentence> Read(string split) =>
        CorpusSentence.ReadAll("c.conllu", File.ReadAllText(Corpora.PathOf($"atis/en_atis-ud-{split}.conllu")));

    /// <summary>
    /// There are far too many derivations to list. Bottom-up, each node of the small forest must have a node of the
    /// large one that has all its edges, and then has all its derivations.
    /// </summary>
    private static bool LiesWithin(TagForest small, TagForest large)
    {
        var nodesWith = Enumerable.Range(0, large.Nodes.Length)
            .SelectMany(node =>
                large.EdgesOf(node).ToArray().Select(edge => (Key: KeyOf(large, node, edge.Before, edge.Child), node)))
            .ToLookup(pair => pair.Key, pair => pair.node);
        List<int[]> matches = [];
        for (var node = 0; node < small.Nodes.Length; node++)
        {
            var byEdge = small.EdgesOf(node).ToArray().Select(edge => MatchesOf(node, edge.Before, edge.Child));
            matches.Add([.. byEdge.Aggregate((a, b) => a.Intersect(b).ToList())]);
        }

        return small.Roots.All(root => large.Roots.Any(other => matches[root.Node].Contains(other.Node)));

        IEnumerable<int> MatchesOf(int node, int before, int child)
        {
            if (before < 0)
            {
                return nodesWith[KeyOf(small, node, -1, child)];
            }

            int[] children = child < 0 ? [-1] : matches[child];
            return matches[before].SelectMany(a => children.SelectMany(b => nodesWith[KeyOf(small, node, a, b)]));
        }
    }

    /// <summary>The child of a first edge is a use of a word, which each forest numbers in its own way.</summary>
    private static (int, int, int, object) KeyOf(TagForest forest, int node, int before, int child)
    {
        object what = child;
        if (before < 0 && child >= 0)
        {
            var use = forest.Uses[child];
            what = (use.Position, use.Candidate.Anchoring, use.Candidate.Lemma);
        }

        return (forest.Nodes[node].Move, forest.Nodes[node].Start, before, what);
    }
}
