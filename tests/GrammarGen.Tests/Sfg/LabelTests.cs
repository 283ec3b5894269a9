using GrammarGen.Compiler.Sfg;

namespace GrammarGen.Tests.Sfg;

public class LabelTests
{
    [Theory]
    [InlineData("[1,0]", "[1,0]", "[1,0]")]
    [InlineData("[1)", "[1,0]", "[1,0]")]
    [InlineData("(1,0]", "[2,1,0]", "[2,1,0]")]
    [InlineData("[2,1)", "(1,0]", "[2,1,0]")]
    public void The_four_cases_of_parsing_are_as_in_the_paper(string a, string b, string expected)
    {
        Assert.Equal(Read(expected), Read(a).UnifyInParsing(Read(b)));
        Assert.Equal(Read(expected), Read(b).UnifyInParsing(Read(a)));
        Assert.Equal([Read(expected)], Read(a).Unify(Read(b)));
    }

    [Theory]
    [InlineData("[2,1,0]", "(1)", "[2,1,0]")]
    [InlineData("[3)", "[3,2)", "[3,2)")]
    [InlineData("(1,0]", "(2,1,0]", "(2,1,0]")]
    [InlineData("[3,2)", "(2,1)", "[3,2,1)")]
    [InlineData("(3,2)", "(2,1]", "(3,2,1]")]
    [InlineData("(3,2)", "(2,1)", "(3,2,1)")]
    public void The_other_six_cases_are_for_compiling(string a, string b, string expected)
    {
        Assert.Equal([Read(expected)], Read(a).Unify(Read(b)));
        Assert.Null(Read(a).UnifyInParsing(Read(b)));
    }

    [Theory]
    [InlineData("[3)", "(3,2)", "[3,2)")]
    [InlineData("[2)", "(2,8)", "[2,8)")]
    [InlineData("[1)", "[1,8,0]", "[1,8,0]")]
    [InlineData("[1,2,1)", "(1,2,1,0]", "[1,2,1,0]")]
    [InlineData("(1,2)", "(2,1)", "(2,1,2) (1,2,1)")]
    [InlineData("[2,8)", "(128,0]", "[2,8,0]")]
    [InlineData("[3)", "(128,0]", "")]
    [InlineData("[1)", "(2,1)", "")]
    [InlineData("[2)", "(1,0]", "")]
    [InlineData("[1]", "[1,0]", "")]
    public void The_overlap_is_maximal_and_not_empty(string a, string b, string expected) =>
        Assert.Equal(expected.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Read), Read(a).Unify(Read(b)));

    [Fact]
    public void Labels_are_ordered_by_extension_along_open_sides()
    {
        Label[] chain = [Read("(3)"), Read("(3,2)"), Read("[3,2,1)"), Read("[3,2,1,0]")];

        Assert.All(
            from a in chain.Index() from b in chain.Index() select (a, b),
            pair => Assert.Equal(pair.a.Index <= pair.b.Index, pair.a.Item.Subsumes(pair.b.Item)));
    }

    [Fact]
    public void Unification_is_commutative_and_both_labels_subsume_its_result()
    {
        var (random, unified) = (new Random(1), 0);
        for (int i = 0; i < 20_000; i++)
        {
            var (a, b) = (Any(), Any());
            var results = a.Unify(b);
            unified += results.Count;

            Assert.True(results.ToHashSet().SetEquals(b.Unify(a)));
            Assert.All(results, result => Assert.True(a.Subsumes(result) && b.Subsumes(result)));
            Assert.All(results, result => Assert.True(result.Signs.Length < a.Signs.Length + b.Signs.Length));
            Assert.True(results.Count <= 1 || a.IsTotallyOpen || b.IsTotallyOpen);
            Assert.Equal([a], a.Unify(a));
        }

        Assert.InRange(unified, 2_000, 20_000);

        Label Any() => new(
            random.GetItems<ulong>([1, 2, 4, 1, 2, 3], random.Next(1, 5)), random.Next(2) == 0, random.Next(2) == 0);
    }

    /// <summary>Each digit is an R-sign, and several digits together are a pseudo-R-sign.</summary>
    private static Label Read(string text) => new(
        [.. text[1..^1].Split(',').Select(sign => sign.Aggregate(0UL, (set, digit) => set | (1UL << (digit - '0'))))],
        text[0] == '[',
        text[^1] == ']');
}
