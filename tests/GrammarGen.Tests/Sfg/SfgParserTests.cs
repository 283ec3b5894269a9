using GrammarGen.Tests.Support;
using static GrammarGen.Tests.Support.SfgEngines;

namespace GrammarGen.Tests.Sfg;

public class SfgParserTests
{
    private const string Nouns = "\nentry n m = { [Cat] N, [H] <> }\nstart { [Cat] S }";

    private const string Extraction = """
        pseudo b = 2
        order (Q] < (1] < (H] < (2] < (C]
        entry wh = { [Cat] S, [/,Q] #1 N{ [H] <> }, [C] S{}, dangling { (b,/] #1 } }
        entry eats = { [Cat] S, [H] <>, [1) N{}, [2)? N{} }
        entry says = { [Cat] S, [H] <>, [1) N{}, [C] S{} }
        """;

    [Theory]
    [InlineData(
        "entry v = { [Cat] S, [H] <>, [1] N{}, [2]? N{}, [1] < [H] < [2] }", "n v, n v m", "v, v n, n m v, n v m n")]
    [InlineData(
        """
        entry v = { [Cat] S, [H] <>, [2] N{ [Case] acc } }
        entry him = { [Cat] N, [H] <>, =[Case] acc }
        entry u = { [Cat] S, [H] <>, [2] N{} }
        """,
        "v him, him v, u n",
        "u him")]
    [InlineData(
        """
        entry v = { [Cat] S, [H] <>, [3] P{ =[F] on } }
        entry on in = { [Cat] P, [F] <>, [M] N{}, [F] < [M] }
        entry up = { [Cat] P, [H] <> }
        """,
        "v on n, on n v",
        "v in n, v up")]
    [InlineData(
        """
        entry v = { [Cat] S, [H] <>, [3]? { [F] on, [M] N{}, [F] < [M] }, [1] N{} }
        entry on in = <>
        """,
        "n v, n v on m, on m v n, n on m v, v on m n",
        "n v on, n v in m, on v m n, m on v n, n v m")]
    [InlineData(
        """
        pseudo term = 1 2
        entry v = { [Cat] S, [H] <>, [C] V{ =[2] } }
        entry w = { [Cat] S, [H] <>, [C] V{ =[3] } } | { [Cat] S, [H] <>, [C] V{} }
        entry p = { [Cat] V, [H] <>, [term] N{} }
        """,
        "v p n",
        "w p n")]
    [InlineData(
        Extraction, "wh n eats, wh n says m eats, n says wh m eats, n eats", "wh n eats m, wh eats m, wh wh n eats")]
    [InlineData("entry v = { [Cat] S, [H] <>, [1] #1, [2] #1 }", "", "n v m, n v")]
    [InlineData("entry v = { [Cat] S, [H] <>, [1) N{}, [1] N{} }", "", "n v m")]
    [InlineData("entry v = { [H] <>, [1) N{} }\nstart { (1,0] }", "v", "v v")]
    public void Each_kind_of_arc_admits_its_sentences(string grammar, string good, string bad)
    {
        var engines = SfgEngines.Compile(grammar + Nouns);

        Assert.All(
            good.Split(", ", StringSplitOptions.RemoveEmptyEntries), one => Assert.Single(engines.Parse(one).Readings));
        Assert.All(bad.Split(", "), one => Assert.Empty(engines.Parse(one).Readings));
    }

    [Fact]
    public void A_unification_with_two_results_fails_and_one_with_a_failing_rival_does_not()
    {
        var grammar = SfgEngines.Compile("""
            entry v = { [Cat] S, [H] <>, [0,1] #1 N{}, [C] V{ (1,0] #1 }, (1] < [H] < [C] }
            entry both = { [Cat] V, [H] <>, [2,1)? N{}, [3,1)? N{} }
            entry one = { [Cat] V, [H] <>, [2,1)? P{}, [3,1)? N{} }
            """ + Nouns);

        Assert.Empty(grammar.Parse("n v both").Readings);
        Assert.Equal("3(one,n) C(v,one)", grammar.Relations("n v one"));
    }

    [Fact]
    public void A_constraint_can_look_deeper_than_states_reach_at_first()
    {
        var grammar = SfgEngines.Compile("""
            order [H] < [C]
            entry v = { [Cat] S, [H] <>, [C] { =[C] { =[C] { =[C] { =[C] { =[H] n } } } } } }
            entry p = { [Cat] P, [H] <>, [C] {} }
            """ + Nouns);

        Assert.Single(grammar.Parse("v p p p p n").Readings);
        Assert.Empty(grammar.Parse("v p p p p m").Readings);
        Assert.Empty(grammar.Parse("v p p p p p n").Readings);
    }

    [Fact]
    public void Packing_counts_billions_of_readings_in_a_few_states()
    {
        // The 21 phrases attach in as many ways as the 22nd Catalan number says.
        var result = SfgEngines.English.Generated.Parse(WithPhrases(21));

        Assert.Equal(91_482_563_640, result.Readings.LongCount);
        Assert.InRange(result.Statistics.Edges, 1, 5_000);
        Assert.Equal(
            ParseErrorKind.TooManyReadings, Assert.Throws<ParseLimitException>(() => result.Readings.Count).Error.Kind);
        Assert.NotEqual($"{result.Readings[0].Derivation}", $"{result.Readings[int.MaxValue].Derivation}");
    }

    [Fact]
    public void Limits_and_unknown_words_are_results()
    {
        var parser = SfgEngines.English.Tables.WithoutRoutines();

        Assert.Equal("wugs", Assert.Single(parser.Parse("Joe saw wugs.").Error!.Tokens).Form);
        Assert.Equal(ParseErrorKind.TooLong, parser.Parse(WithPhrases(200)).Error!.Kind);
        Assert.Equal(
            ParseErrorKind.MemoryLimit, parser.Parse(WithPhrases(50), new() { MemoryLimit = 100_000 }).Error!.Kind);
        Assert.Equal(
            ParseErrorKind.TimeLimit, parser.Parse(WithPhrases(50), new() { TimeLimit = TimeSpan.Zero }).Error!.Kind);
        Assert.Throws<OperationCanceledException>(() => parser.Parse("Joe left", null, new CancellationToken(true)));
        Assert.Empty(parser.Parse("").Readings);
        Assert.Equal(5, parser.Parse(WithPhrases(2)).Readings.Count);
    }

    [Fact]
    public void Threads_share_a_parser()
    {
        var parser = SfgEngines.English.Generated;
        var expected = Enumerable.Range(0, 4).Select(n => SfgEngines.Summary(parser.Parse(WithPhrases(n)))).ToList();

        Parallel.For(0, 40, i => Assert.Equal(expected[i % 4], SfgEngines.Summary(parser.Parse(WithPhrases(i % 4)))));
    }

    [Fact]
    public void Latin_words_come_in_any_order_and_case_gives_their_relations()
    {
        string[] words = ["puella", "puero", "rosam", "dat"];
        var orders = from a in words from b in words from c in words from d in words select new[] { a, b, c, d };

        Assert.All(
            orders.Where(order => order.Distinct().Count() == 4),
            order => Assert.Equal(
                "1(do,puella) 2(do,rosa) 3(do,puer)", SfgEngines.Latin.Relations(string.Join(' ', order))));
    }

    [Theory]
    [InlineData("puero a puella datur liber", "1(do,puella) 2(do,liber) 3(do,puer)")]
    [InlineData("rosae cadunt", "2(cado,rosa)")]
    [InlineData("vult puellam videre puer", "1(video,puer) 1(volo,puer) 2(video,puella) C(volo,video)")]
    [InlineData("puella puer amat", "")]
    [InlineData("puellam puerum amat", "")]
    [InlineData("pueri puellam amat", "")]
    [InlineData("puer puella a amatur", "")]
    public void Latin_has_passives_and_equi(string sentence, string relations) =>
        Assert.Equal(relations, SfgEngines.Latin.Relations(sentence));
}
