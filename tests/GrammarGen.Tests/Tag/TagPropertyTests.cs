using GrammarGen.Tag;

namespace GrammarGen.Tests.Tag;

public sealed class TagPropertyTests
{
    private const int MaxWords = 6, Grammars = 200, OnBothEngines = 3;

    [Fact]
    public void Random_grammars_give_the_derivations_that_brute_force_finds()
    {
        var (readings, ambiguous) = (0, 0);
        for (var seed = 0; seed < Grammars; seed++)
        {
            var grammar = new RandomTag(seed);
            var text = grammar.ToString();
            var compiled = new TagText(text);
            var bruteForce = new BruteForce(grammar);
            var words = bruteForce.Reach(MaxWords);
            var expected = bruteForce.Readings(words).ToLookup(r => r.Sentence, r => r.Reading);
            foreach (var sentence in Strings("ab", words))
            {
                var result = seed < OnBothEngines ? compiled.Parse(sentence) : compiled.Parser.Parse(sentence);
                var count = Check(result, expected[sentence], $"seed {seed}: {sentence}\n{text}");
                (readings, ambiguous) = (readings + count, ambiguous + (count > 1 ? 1 : 0));
            }
        }

        Assert.True(readings > 4 * Grammars && ambiguous > Grammars, $"{readings} readings, {ambiguous} ambiguous");
    }

    [Fact]
    public void Random_grammars_survive_writing() => Assert.All(
        Enumerable.Range(0, 50), seed => new TagText(new RandomTag(seed).ToString()).AssertSurvivesWriting());

    [Fact]
    public void The_copy_language_has_one_derivation_of_each_string()
    {
        var grammar = new TagText("""
            tree empty = (S "")
            tree a = (S@NA "a" (S S* "a"))
            tree b = (S@NA "b" (S S* "b"))
            """);
        foreach (var sentence in Strings("ab", 8))
        {
            var half = sentence[..(sentence.Length / 2)];
            Assert.Equal((sentence, sentence == $"{half} {half}" ? 1 : 0), (sentence, grammar.Count(sentence)));
        }
    }

    [Fact]
    public void Four_counts_can_be_kept_equal()
    {
        var grammar = new TagText("""
            tree empty = (S "")
            tree more = (S@NA "a" (S "b" S* "c") "d")
            """);
        string Of(int[] counts) => string.Concat(counts.SelectMany((n, i) => Enumerable.Repeat($"{"abcd"[i]} ", n)));
        foreach (var counts in Enumerable.Range(1, 255).Select(n => (int[])[n & 3, (n >> 2) & 3, (n >> 4) & 3, n >> 6]))
        {
            Assert.Equal(counts.Distinct().Count() == 1 ? 1 : 0, grammar.Count(Of(counts)));
        }

        Assert.Equal(1, grammar.Count(Of([20, 20, 20, 20])));
        Assert.Equal(["a b c d"], Strings("abcd", 5).Where(sentence => grammar.Count(sentence) > 0));
        Assert.Equal(0, grammar.Count("a b a b c d c d"));
    }

    private static int Check(TagParseResult result, IEnumerable<string> expected, string context)
    {
        var readings = result.Readings.ToList();
        string[] wanted = [.. expected.Order(StringComparer.Ordinal)];
        string[] found = [.. readings.Select(r => $"{r.Derivation} {Write(r.Tree)}").Order(StringComparer.Ordinal)];
        if (!wanted.SequenceEqual(found))
        {
            Assert.Fail($"{context}\nlacks {wanted.Except(found).FirstOrDefault()}\n"
                + $"adds {found.Except(wanted).FirstOrDefault()}\n{wanted.Length} against {found.Length}");
        }

        Assert.Equal(wanted.Length, result.Readings.Count);
        Assert.Equal(readings.Select(r => r.Cost).Order(), readings.Select(r => r.Cost));
        Assert.All(readings, r => Assert.Equal(Enumerable.Range(0, result.Tokens.Count), Positions(r.Tree)));
        Assert.All(readings, r => Assert.Single(r.Dependencies, word => word.Head is null));
        return readings.Count;
    }

    private static IEnumerable<int> Positions(DerivedTree tree) =>
        tree.Position is { } position ? [position] : tree.Children.SelectMany(Positions);

    private static string Write(DerivedTree tree) => tree.Children.Count == 0
        ? tree.Label
        : $"({tree.Label} {Values(tree, "f")} {Values(tree, "g")} {string.Join(" ", tree.Children.Select(Write))})";

    private static string Values(DerivedTree tree, string feature) => string.Join(
        "/", (tree.Features.FirstOrDefault(pair => pair.Key == feature).Value ?? "x/y/z").Split('/').Order());

    private static IEnumerable<string> Strings(string letters, int length) => length == 0 ? [] :
        letters.SelectMany(first => Strings(letters, length - 1).Select(rest => $"{first} {rest}").Prepend($"{first}"));
}
