using System.Globalization;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Parsing;

public class RankingTests
{
    private static readonly string[] Rules = ["x", "y", "raise", "mark"];
    private static readonly string[] Symbols = [.. Rules, "noun", "verb"];

    // The restrictor hides F, by which some derivations fail.
    private static readonly TinyGrammar Grammar = new()
    {
        Types = "sign :+ [ F bool ]. noun := sign & [ CAT n ]. verb := sign & [ CAT v ].",
        Lexicon = """
            a1 := noun & [ STEM < "a" >, F + ].
            a2 := verb & [ STEM < "a" >, F - ].
            b := noun & [ STEM < "b", "b" > ].
            """,
        LexicalRules = "mark := sign & [ CAT s, ARGS < [ CAT n ] > ].",
        Rules = """
            x := sign & [ CAT s, F #f, ARGS < [ F #f ], [ F #f ] > ].
            Y := sign & [ CAT v, F -, ARGS < [ CAT s ], sign > ].
            raise := sign & [ CAT s, F #f, ARGS < [ CAT v, F #f ] > ].
            """,
        Settings = "maxent-model := \"model.mem\". parsing-packing-restrictor := F.",
    };

    [Fact]
    public void The_reading_with_the_highest_score_comes_first()
    {
        var readings = WithModel("""
            :begin :features 4.
            (0) [1 (0) raise verb] 0.25 {0 0 0 0} [0 0]
            (1) [1 (2) ^ raise verb "a"] 1.5 {0 0 0 0} [0 0]
            (2) [1 (1) raise noun "a"] 9 {0 0 0 0} [0 0]
            (3) [1 mark noun] -1e-1
            """).Compile().Parse("a").Readings;

        Assert.Equal(
            [
                "(2 raise 1.750000 0 1 (1 a2 1.500000 0 1 (\"a\")))",
                "(2 mark -0.100000 0 1 (1 a1 0.000000 0 1 (\"a\")))",
            ],
            readings.Select(reading => reading.Derivation.ToString()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_best_few_are_the_top_of_the_exhaustive_order(int grandparents)
    {
        var random = new Random(grandparents);
        var weights = Enumerable.Range(0, 1500).Select(_ => RandomFeature(random, grandparents)).Distinct()
            .ToDictionary(feature => feature, _ => random.Next(-4, 5) / 4.0);
        var lines = weights.Select((feature, i) =>
            string.Create(CultureInfo.InvariantCulture, $"({i}) [1 {feature.Key}] {feature.Value}"));
        var engines = WithModel(string.Join("\n", lines)).Compile();

        foreach (var sentence in (string[])["a b b", "a a a", "b b a a a"])
        {
            var all = engines.Tables.Parse(sentence, new ParseOptions { Packing = false })
                .Readings.Select(r => r.Derivation).ToList();
            var scores = all.ConvertAll(derivation => Score(derivation, ["^"], weights));
            Assert.Equal(scores.OrderDescending(), scores);
            Assert.Equal(scores, all.Select(derivation => Math.Round(derivation.Score, 6)));
            Assert.True(scores.Distinct().Count() > 2);
            Assert.Equal(
                all.Select(d => d.ToString()), engines.Parse(sentence).Readings.Select(r => r.Derivation.ToString()));
            Assert.Equal(all[4].ToString(), engines.Generated.Parse(sentence).Readings[4].Derivation.ToString());
        }
    }

    [Fact]
    public void The_best_reading_of_too_many_to_list_is_found()
    {
        var parser = WithModel("(0) [1 (1) x x x mark] 1\n(1) [1 (0) x mark mark] 0.5").Compile().Generated;

        // Each x of a left-branching tree, but for the top and the lowest one, has the first feature.
        Assert.Equal(27.5, parser.Parse(Repetition.Sentence("a", 30)).Readings[0].Derivation.Score, 6);
    }

    [Theory]
    [InlineData("(0) [1 (0) x x] heavy", "model.mem(1,1): error GG1601: Expected a feature")]
    [InlineData("\n(0) [1 (2) x x x] 1", "model.mem(2,1): error GG1601: A feature needs its ancestors")]
    [InlineData("(0) [1 (0) x \"a] 1", "model.mem(1,1): error GG1601: Expected a feature")]
    [InlineData("(0) [1 (0) x x] 1\n(1) [10 (0) x] 1", "model.mem(2,1): warning GG1602: 1 features are of other kinds")]
    [InlineData("not a model", "model.mem(1,1): warning GG1602: The ranking model has no features")]
    public void A_fault_in_a_model_is_reported_at_its_line(string model, string expected) =>
        Assert.StartsWith(expected, Assert.Single(WithModel(model).Diagnostics).ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_missing_model_is_a_warning()
    {
        Assert.Contains("warning", Assert.Single(Grammar.Diagnostics).ToString(), StringComparison.Ordinal);
        Assert.Equal(2, Grammar.Compile().Parse("a").Readings.Count);
    }

    private static TinyGrammar WithModel(string model) => Grammar with { Files = new() { ["model.mem"] = model } };

    private static string RandomFeature(Random random, int grandparents)
    {
        var count = random.Next(grandparents + 1);
        var ancestors = Enumerable.Range(0, count)
            .Select(i => i == 0 && random.Next(3) == 0 ? "^" : Rules[random.Next(Rules.Length)]);
        var mother = Symbols[random.Next(Symbols.Length)];
        var daughters = mother is "noun" or "verb"
            ? [random.Next(2) == 0 ? "\"a\"" : "\"b b\""]
            : random.GetItems(Symbols, mother is "x" or "y" ? 2 : 1);
        return $"({count}) {string.Join(" ", [.. ancestors, mother, .. daughters])}";
    }

    /// <summary>The definition: every local tree, with every number of its ancestors.</summary>
    private static double Score(Derivation node, string[] ancestors, Dictionary<string, double> weights)
    {
        string[] tree = [Symbol(node), .. node.Form is null ? node.Daughters.Select(Symbol) : [$"\"{node.Form}\""]];
        var own = Enumerable.Range(0, ancestors.Length + 1)
            .Select(count => $"({count}) {string.Join(" ", [.. ancestors[^count..], .. tree])}")
            .Sum(feature => weights.GetValueOrDefault(feature));
        return own + node.Daughters.Sum(daughter => Score(daughter, [.. ancestors, Symbol(node)], weights));
    }

    private static string Symbol(Derivation node) =>
        node.Form is null ? node.Name.ToLowerInvariant() : node.Name == "a2" ? "verb" : "noun";
}
