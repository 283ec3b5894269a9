using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Parsing;

public class ChartTests
{
    private const string Append = """
        binary := sign & [ RELS [ LIST #a, LAST #c ],
                           ARGS < [ RELS [ LIST #a, LAST #b ] ], [ RELS [ LIST #b, LAST #c ] ] > ].
        """;

    private static readonly TinyGrammar Joining = new()
    {
        Types = Append,
        Lexicon = "a := sign & [ STEM < \"a\" >, CAT s, RELS <! \"a\" !> ].",
        Rules = "join := binary & [ CAT s, ARGS < [ CAT s ], [ CAT s ] > ].",
    };

    private static readonly Engines Catalan = Joining.Compile();

    [Fact]
    public void Readings_come_in_the_order_of_their_derivations() => Assert.Equal(
        ["(join (a) (join (a) (a)))", "(join (join (a) (a)) (a))"], Brackets.Of(Catalan.Parse("a a a")));

    [Fact]
    public void A_derivation_prints_as_UDF() => Assert.Equal(
        "(3 join 0.000000 0 2 (1 a 0.000000 0 1 (\"A\")) (2 a 0.000000 1 2 (\"a\")))",
        Catalan.Parse("A a").Readings[0].Derivation.ToString());

    [Fact]
    public void A_reading_has_its_whole_feature_structure()
    {
        var sign = Catalan.Parse("a a").Readings[0].Structure;

        Assert.Equal(
            ("binary", "a", true), (sign.Type, sign["rels.list.rest.first"]!.Type, sign["RELS.LIST.FIRST"]!.IsString));
        Assert.Same(sign["RELS.LAST"], sign["RELS.LIST.REST.REST"]);
        Assert.Null(sign["ARGS"]);
    }

    [Fact]
    public void Readings_are_counted_without_being_listed_and_listed_without_being_counted()
    {
        var readings = Catalan.Generated.Parse(As(31)).Readings;
        Assert.Equal(3_814_986_502_092_304, readings.LongCount);
        Assert.Equal(
            ParseErrorKind.TooManyReadings, Assert.Throws<ParseLimitException>(() => readings.Count).Error.Kind);

        var more = Catalan.Generated.Parse(As(60)).Readings;
        Assert.Equal(3, more.Take(3).Select(reading => Brackets.Of(reading.Derivation)).Distinct().Count());
        Assert.Throws<ParseLimitException>(() => more.LongCount);
    }

    [Fact]
    public void A_rule_may_have_any_number_of_daughters()
    {
        var parser = (Joining with { Rules = "four := sign & [ CAT s, ARGS < sign, sign, sign, sign > ]." }).Compile();

        Assert.Equal(
            [1, 0, 0, 1, 0, 0, 4], Enumerable.Range(1, 7).Select(length => parser.Parse(As(length)).Readings.Count));
    }

    [Fact]
    public void A_spanning_only_rule_applies_at_the_top_alone()
    {
        var grammar = Joining with
        {
            Rules = Joining.Rules + "top := binary & [ CAT s ].",
            Settings = "spanning-only-rules := top.",
        };

        Assert.Equal(
            [
                "(join (a) (join (a) (a)))", "(join (join (a) (a)) (a))",
                "(top (a) (join (a) (a)))", "(top (join (a) (a)) (a))",
            ],
            Brackets.Of(grammar.Compile().Parse("a a a")));
    }

    [Fact]
    public void A_reading_that_satisfies_two_roots_is_one_reading()
    {
        var grammar = Joining with
        {
            Roots = "root := sign & [ CAT s ]. other := sign.",
            Settings = "parsing-roots := root other.",
        };

        Assert.Single(grammar.Compile().Parse("a a").Readings);
    }

    [Theory]
    [InlineData("<! \"a\", \"b\" !>", "a b", 1)]
    [InlineData("<! \"a\", \"b\" !>", "b a", 0)]
    [InlineData("[ LIST < [ ], [ ], [ ], [ ], [ ], [ ], \"b\", ... > ]", "a a a a a a b", 132)]
    [InlineData("[ LIST < [ ], [ ], [ ], [ ], [ ], [ ], \"b\", ... > ]", "a a a a a b a", 0)]
    public void What_the_restrictor_hides_is_still_checked(string relations, string sentence, int readings)
    {
        var grammar = Joining with
        {
            Lexicon = Joining.Lexicon + "b := sign & [ STEM < \"b\" >, CAT s, RELS <! \"b\" !> ].",
            Roots = $"root := sign & [ RELS {relations} ].",
        };

        Assert.Equal(readings, grammar.Compile().Parse(sentence).Readings.Count);
    }

    [Fact]
    public void A_cycle_through_what_the_restrictor_hides_is_a_failure()
    {
        var grammar = Joining with
        {
            Lexicon = Joining.Lexicon + "o := sign & [ STEM < \"o\" >, CAT s, RELS <! !> ].",
            Rules = Joining.Rules + "empty := sign & [ CAT n, RELS #r, ARGS < [ CAT s, RELS #r & <! !> ] > ].",
            Roots = "root := sign & [ CAT n ].",
        };
        var parser = grammar.Compile();

        Assert.Equal(2, parser.Parse("o o o").Readings.Count);
        Assert.Empty(parser.Parse("o a o").Readings);
    }

    [Fact]
    public void A_search_that_keeps_failing_still_finds_the_first_reading()
    {
        // The one word that the root takes is the last in the order of readings, behind millions that fail.
        var grammar = Joining with
        {
            Types = Append + "sign :+ [ MARK bool ]. binary :+ [ MARK #m, ARGS.FIRST.MARK #m ].",
            Lexicon = """
                a := sign & [ STEM < "a" >, CAT s, RELS <! !> ].
                b1 := sign & [ STEM < "b" >, CAT s, RELS <! !>, MARK - ].
                b2 := sign & [ STEM < "b" >, CAT s, RELS <! !>, MARK + ].
                """,
            Roots = "root := sign & [ MARK + ].",
            Settings = "parsing-packing-restrictor := RELS MARK.",
        };

        Assert.StartsWith(
            "(join (b2) (join (a)",
            Brackets.Of(grammar.Compile().Generated.Parse("b " + As(20)).Readings[0].Derivation),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_unary_loop_that_only_the_restrictor_makes_has_its_few_readings()
    {
        var grammar = Joining with
        {
            Lexicon = "a := sign & [ STEM < \"a\" >, CAT s, RELS.LIST < +, + > ].",
            Rules = "pop := sign & [ CAT s, RELS.LIST #rest, ARGS < [ CAT s, RELS.LIST < + . #rest > ] > ].",
        };

        Assert.Equal(["(a)", "(pop (a))", "(pop (pop (a)))"], Brackets.Of(grammar.Compile().Parse("a")));
    }

    [Fact]
    public void Endless_readings_cannot_be_counted_but_have_a_first()
    {
        var readings = (Joining with { Rules = "again := sign & [ CAT s, ARGS < [ CAT s ] > ]." }).Compile()
            .Generated.Parse("a").Readings;

        Assert.Equal("(a)", Brackets.Of(readings[0].Derivation));
        Assert.Equal(
            "there are endless readings, since again can apply again and again",
            Assert.Throws<ParseLimitException>(() => readings.Count).Message);
    }

    [Theory]
    [InlineData("yes", "look a", 0)]
    [InlineData("yes", "look up", 2)]
    [InlineData("no", "look a", 1)]
    [InlineData("no", "look up", 2)]
    public void A_word_is_dropped_if_nothing_meets_its_chart_dependency(string early, string sentence, int readings)
    {
        var grammar = Joining with
        {
            Types = Append + "sign :+ [ HAS cat ]. verb := sign & [ NEEDS cat ].",
            Lexicon = """
                a := sign & [ STEM < "a" >, CAT s, HAS s ].
                up := sign & [ STEM < "up" >, CAT s, HAS n ].
                look := verb & [ STEM < "look" >, CAT s, HAS v, NEEDS n ].
                """,
            LexicalRules = "forget := sign & [ CAT s, HAS s, ARGS < verb & [ HAS v ] > ].",
            Settings = "chart-dependencies := \"NEEDS\" \"HAS\". "
                + $"process-chart-dependencies-before-lexical-parsing := {early}.",
        };

        Assert.Equal(readings, grammar.Compile().Parse(sentence).Readings.Count);
    }

    [Fact]
    public void A_sentence_that_passes_a_limit_ends_in_that_error_and_the_next_is_parsed()
    {
        var parser = Catalan.Generated;

        Assert.Equal(ParseErrorKind.TimeLimit, parser.Parse(As(200), new() { TimeLimit = TimeSpan.Zero }).Error?.Kind);
        Assert.Equal(ParseErrorKind.MemoryLimit, parser.Parse(As(200), new() { MemoryLimit = 1 << 20 }).Error?.Kind);
        Assert.Equal(ParseErrorKind.TooLong, parser.Parse(As(501)).Error?.Kind);
        Assert.Throws<OperationCanceledException>(() => parser.Parse("a", null, new CancellationToken(canceled: true)));
        Assert.Equal(14, parser.Parse(As(5)).Readings.Count);
    }

    [Fact]
    public void An_empty_sentence_has_no_reading() => Assert.Equal([" 0"], Engines.Summary(Catalan.Parse("  ")));

    [Fact]
    public void Results_outlive_later_parses_and_are_the_same_on_any_thread()
    {
        var parser = HpsgParser.FromTables(Catalan.Image);
        var forgets = new ParseOptions { Remembers = false };
        var results = Enumerable.Range(0, 64).AsParallel().AsOrdered()
            .Select(i => parser.Parse(As(i % 8), i % 3 == 0 ? forgets : null)).ToList();

        Assert.Equal(
            Enumerable.Range(0, 64).Select(i => Engines.Summary(Catalan.Tables.Parse(As(i % 8)))),
            results.AsParallel().AsOrdered().Select(Engines.Summary));
    }

    private static string As(int count) => Repetition.Sentence("a", count);
}
