using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tag;

public sealed class TagParserTests
{
    private const string Words = """
        pos Name = N
        tree noun = (NP N<>)
        tree verb = (S NP! V<>)
        tree order = (S V<> NP!)
        family Verbs = verb order
        entry fish/V = Verbs
        default N = noun
        form fish = fish/N

        """;

    private static readonly TagText English = TagText.English;

    // Every binary bracketing is a reading.
    private static readonly TagText Catalan = new("""
        tree leaf = (S@NA "a")
        tree pair = (S@NA S! S!)
        """);

    [Fact]
    public void The_English_grammar_is_clean_and_survives_writing()
    {
        Assert.Empty(English.Diagnostics);
        English.AssertSurvivesWriting();
    }

    [Theory]
    [InlineData("Kim sleeps", 1)]
    [InlineData("Kim sleep", 0)]
    [InlineData("dogs sleep", 1)]
    [InlineData("dog sleeps", 0)]
    [InlineData("The old dog often sleeps", 1)]
    [InlineData("a dogs sleep", 0)]
    [InlineData("the Kim sleeps", 0)]
    [InlineData("Kim can sleep", 1)]
    [InlineData("Kim can sleeps", 0)]
    [InlineData("she sees her", 1)]
    [InlineData("her sees she", 0)]
    [InlineData("Kim looks up the dog", 1)]
    [InlineData("Kim looks the dog up", 1)]
    [InlineData("Kim looks the dog", 0)]
    [InlineData("Kim sees the dog with a telescope", 2)]
    [InlineData("who she thinks that Kim sees", 1)]
    [InlineData("Kim she sees", 0)]
    public void The_English_grammar_counts(string sentence, int readings)
    {
        var result = English.Parse(sentence);
        Assert.Null(result.Error);
        Assert.Equal(readings, result.Readings.Count);
    }

    [Fact]
    public void A_derivation_has_Gorn_addresses()
    {
        var top = English.Only("Kim often looks the dog up").Derivation;
        Assert.Equal(
            "(particle-last[looks up] (noun[Kim]@1) (adverb[often]@2) (count-noun[dog]@2.2 (determiner[the]@0)))",
            top.ToString());
        Assert.Equal((TagOperation.Root, null, 2), (top.Operation, top.Address, top.Anchor));
        Assert.Equal([2, 5], top.Words);
        Assert.Equal(
            [TagOperation.Substitution, TagOperation.Adjunction, TagOperation.Substitution],
            top.Children.Select(child => child.Operation));
    }

    [Fact]
    public void A_derived_tree_has_empty_leaves_and_features()
    {
        Assert.Equal(
            "(S (NP (N who)) (S (NP (N she)) (VP (V thinks) (S (NP (N Kim)) (VP (V sees) (NP t))))))",
            English.Only("who she thinks Kim sees").Tree.ToString());
        Assert.Equal(
            ["agr.num=pl", "agr.per=3", "case=nom", "det=+", "wh=-"],
            English.Only("dogs sleep").Tree.Children[0].Features.Select(pair => $"{pair.Key}={pair.Value}"));
    }

    [Fact]
    public void A_feature_without_atoms_is_an_index()
    {
        var tree = new TagText("""tree t = (S (A "a") (B "b")) { A:<i> = B:<j> }""").Only("a b").Tree;
        Assert.Equal([new("i", "#1"), new("j", "#1")], tree.Children.SelectMany(child => child.Features));
    }

    [Theory]
    [InlineData("Kim looks up dogs", "Kim NP_0 1, looks root, up fixed 1, dogs NP_1 1")]
    [InlineData("the old old dog sleeps", "the mod 3, old mod 3, old mod 3, dog NP_0 4, sleeps root")]
    [InlineData("she thinks that Kim sleeps", "she NP_0 1, thinks root, that fixed 1, Kim NP_0 4, sleeps S_1 1")]
    public void Dependencies_follow_the_roles_of_trees(string sentence, string expected) =>
        Assert.Equal(expected, string.Join(", ", English.Only(sentence).Dependencies));

    [Theory]
    [InlineData(32)]
    [InlineData(33)]
    [InlineData(100)]
    public void A_sort_may_have_many_values(int size)
    {
        var last = $"v{size - 1}";
        var grammar = new TagText($$"""
            tree s = (S W_1! W_2! W_3!) { W_1:<f> = S:<f>, W_2:<f> = S:<f>, W_3:<f> = S:<f> }
            tree w = W<>
            default W = w
            form any = any/W { <f> = {{string.Join("/", Enumerable.Range(0, size).Select(i => $"v{i}"))}} }
            form ab = ab/W { <f> = v0/v1/{{last}} }
            form bc = bc/W { <f> = v1/v2/{{last}} }
            form ac = ac/W { <f> = v0/v2 }
            form z = z/W { <f> = {{last}} }
            """);
        Assert.Equal($"v1/{last}", Assert.Single(grammar.Only("ab any bc").Tree.Features).Value);
        Assert.Equal(last, Assert.Single(grammar.Only("ab z bc").Tree.Features).Value);
        Assert.Equal("v0", Assert.Single(grammar.Only("ab ac ab").Tree.Features).Value);
        Assert.Equal((0, 0), (grammar.Count("ab bc ac"), grammar.Count("any z ac")));
    }

    [Fact]
    public void Tags_and_trees_narrow_the_readings()
    {
        var grammar = new TagText(Words);
        Assert.Equal(2, grammar.Count("fish fish"));
        Assert.Equal("order", grammar.Only("fish/V fish").Derivation.Tree);
        Assert.Equal("verb", grammar.Only("Kim/Name fish").Derivation.Tree);

        ReadingList<TagReading> With(string tree) =>
            grammar.Parser.Parse([new("fish"), new("fish") { Trees = [tree] }]).Readings;
        Assert.Equal("verb", Assert.Single(With("Verbs")).Derivation.Tree);
        Assert.Equal("order", Assert.Single(With("noun")).Derivation.Tree);
        Assert.Throws<ArgumentException>(() => With("none"));
    }

    [Fact]
    public void An_unknown_word_is_an_error_unless_the_grammar_has_tags_for_it()
    {
        var error = new TagText(Words).Parse("fish wug").Error!;
        Assert.Equal((ParseErrorKind.UnknownWord, 5), (error.Kind, Assert.Single(error.Tokens).Start));
        Assert.Equal("order", new TagText(Words + "unknown Name").Only("fish wug").Derivation.Tree);
        Assert.Equal(ParseErrorKind.UnknownWord, English.Parser.Parse([new TagToken("Kim", "Odd")]).Error!.Kind);
    }

    [Fact]
    public void Subtrees_are_shared_only_if_their_features_lie_alike()
    {
        var grammar = new TagText("""
            tree flat = (S V<> P<+>) { P.b:<f> = y }
            tree deep = (S V<> (P_r P<+>@NA)) { P_r.b:<f> = y }
            entry look/V up/P = flat deep
            form up = up/P { <f> = x }
            """);
        Assert.Equal("deep", grammar.Only("look up").Derivation.Tree);
    }

    [Fact]
    public void A_silent_anchor_needs_no_word() => Assert.Equal(
        "(S (NP (N ε)) (V fish))",
        new TagText(Words + "entry \"\"/N = noun").Parse("fish").Readings.Single(r => r.Derivation.Tree == "verb")
            .ToString());

    [Fact]
    public void Another_category_can_be_the_start() =>
        Assert.Single(English.Parser.WithStart("NP").Parse("a dog").Readings);

    [Fact]
    public void Readings_are_counted_without_listing_them()
    {
        var readings = Catalan.Parser.Parse(As(31)).Readings;
        Assert.Equal(3_814_986_502_092_304, readings.LongCount);
        Assert.Equal(10, readings.Take(10).Select(reading => reading.ToString()).Distinct().Count());
        var error = Assert.Throws<ParseLimitException>(() => readings.Count).Error;
        Assert.Equal(ParseErrorKind.TooManyReadings, error.Kind);
        Assert.Throws<ParseLimitException>(() => Catalan.Parser.Parse(As(40)).Readings.LongCount);
    }

    [Fact]
    public void Endless_readings_cannot_be_counted()
    {
        var readings = new TagText("tree a = (S \"a\")\ntree loop = (S S*)").Parser.Parse("a").Readings;
        var error = Assert.Throws<ParseLimitException>(() => readings.Count).Error;
        Assert.Equal(ParseErrorKind.TooManyReadings, error.Kind);
        Assert.Equal("(S a)", readings[0].ToString());
    }

    [Fact]
    public void A_limit_is_a_result_and_the_parser_goes_on()
    {
        ParseErrorKind? Limit(int words, ParseOptions options) =>
            Catalan.Parser.Parse(As(words), options).Error?.Kind;
        Assert.Equal(ParseErrorKind.TooLong, Limit(501, new()));
        Assert.Equal(ParseErrorKind.MemoryLimit, Limit(200, new() { MemoryLimit = 100_000 }));
        Assert.Equal(ParseErrorKind.TimeLimit, Limit(200, new() { TimeLimit = TimeSpan.FromTicks(1) }));
        Assert.Equal((5, 0), (Catalan.Count(As(4)), Catalan.Count("")));
    }

    [Fact]
    public void Cancellation_stops_parsing_and_listing()
    {
        using var source = new CancellationTokenSource();
        var result = Catalan.Parser.Parse("a a a", null, source.Token);
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => result.Readings[0]);
        Assert.Throws<OperationCanceledException>(() => Catalan.Parser.Parse("a", null, source.Token));
    }

    [Fact]
    public void Threads_share_a_parser_and_a_result()
    {
        const string Sentence = "Kim sees the dog with a telescope with her";
        static string All(TagParseResult result) => string.Join("\n", result.Readings.Select(r => r.Derivation));
        var (expected, shared) = (All(English.Parse(Sentence)), English.Parser.Parse(Sentence));
        Assert.NotEmpty(expected);
        Parallel.For(0, 64, i => Assert.Equal(expected, All(i % 2 == 0 ? shared : English.Parser.Parse(Sentence))));
    }

    private static string As(int words) => Repetition.Sentence("a", words);
}
