using GrammarGen.Compiler.Ltig;
using GrammarGen.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ltig;

public sealed class LtigParserTests
{
    private static readonly LtigParser Parser = SmallTreebank.Parser();

    [Theory]
    [InlineData("The dog sees Kim", "(subj (spec (the_d) (dog_n)) (comp (fin (see_v)) (kim_n)))")]
    [InlineData("kim sleeps.", "(subj (kim_n) (punct (fin (sleep_v)) (stop_x)))")]
    [InlineData("Kim sleeps in New York", "(subj (kim_n) (post (fin (sleep_v)) (comp (in_p) (ny_n))))")]
    [InlineData("the big big dog sleeps", "(subj (spec (the_d) (pre (big_a) (pre (big_a) (dog_n)))) (fin (sleep_v)))")]
    [InlineData("Kim will see the dog", "(subj (kim_n) (comp (will_v) (comp (see_v) (spec (the_d) (dog_n)))))")]
    [InlineData("the wombat sleeps", "(subj (spec (the_d) (unknown)) (fin (sleep_v)))")]
    [InlineData("the wombat/dog_n sleeps", "(subj (spec (the_d) (dog_n)) (fin (sleep_v)))")]
    [InlineData("the wombat/wombat_n sleeps", "(subj (spec (the_d) (wombat_n)) (fin (sleep_v)))")]
    [InlineData("the/the_d wombat/wombat sleeps", "(subj (spec (the_d) (wombat)) (fin (sleep_v)))")]
    public void Text_gets_its_most_probable_tree(string sentence, string tree) =>
        Assert.Equal(tree, Brackets.Of(Assert.Single(Parser.Parse(sentence).Readings).Derivation));

    [Theory]
    [InlineData((int)AnchorKind.Pos, "the/D wombat/N sleeps/V")]
    [InlineData((int)AnchorKind.Pos, "the wombat sleeps")]
    [InlineData((int)AnchorKind.Words, "the wombat sleeps")]
    public void Tags_and_words_can_be_the_anchors(int kind, string sentence) => Assert.Matches(
        @"^\(subj \(spec \(the_d the\) \(\w+ wombat\)\) \(fin \(sleep_v sleeps\)\)\)$",
        SmallTreebank.Parser((AnchorKind)kind).Parse(sentence).Readings[0].Tree.ToString());

    [Theory]
    [InlineData("Don’t, at 9:30 p.m.!", "don 't , at 9:30 p . m . !")]
    [InlineData("e - mail", "e - mail")]
    [InlineData("E-mail", "e - mail")]
    [InlineData("猫 睡 了。", "猫 睡 了 。")]
    public void Text_and_the_treebank_s_forms_are_cut_alike(string text, string key) =>
        Assert.Equal(key, WordSplitter.KeyOf(text));

    [Fact]
    public void Both_engines_give_the_same_readings_on_any_thread()
    {
        const string Sentence = "Kim sees the big dog in New York";
        var generated = GeneratedParser.Load<LtigParser>(SmallTreebank.Compile(SmallTreebank.Model()).Tables!)
            .WithBest(3);
        var expected = Summary(Parser.WithBest(3));
        Assert.Equal(3, expected.Distinct().Count());
        Parallel.For(0, 50, _ => Assert.Equal(expected, Summary(generated)));

        static List<string> Summary(LtigParser parser) =>
            [.. parser.Parse(Sentence).Readings.Select(one => $"{one.Derivation} {one.LogProbability}")];
    }

    [Fact]
    public void A_Grammar_item_gets_a_class_with_the_model_s_tables()
    {
        var result = GeneratorRun.Of("dialogue.ltig", SmallTreebank.Model());

        Assert.Empty(result.Diagnostics);
        Assert.Contains("LtigParseResult Parse(", result.GeneratedSources[0].SourceText.ToString());
        Assert.Equal("App.Dialogue.Tables.g.cs", result.GeneratedSources[1].HintName);
    }

    [Fact]
    public void Limits_and_unknown_words_are_results_and_cancellation_is_not()
    {
        Assert.Equal(
            "the sentence has 151 tokens, and the limit is 150", Parser.Parse(new string('.', 151)).Error?.Message);
        Assert.Equal(
            ParseErrorKind.TimeLimit, Parser.Parse("Kim sleeps", new() { TimeLimit = TimeSpan.Zero }).Error?.Kind);
        Assert.Equal("wombat", SmallTreebank.Parser(rare: 0).Parse("the wombat sleeps").Error?.Tokens.Single().Form);
        Assert.Equal((0, null), (Parser.Parse(" ").Readings.Count, Parser.Parse(" ").Error));
        Assert.Throws<OperationCanceledException>(() => Parser.Parse("Kim sleeps", null, new CancellationToken(true)));
    }

    [Fact]
    public void A_model_is_the_same_in_every_culture_and_when_read_back()
    {
        var model = SmallTreebank.Model();
        var counts = SmallTreebank.Counts(SmallTreebank.Trees.Select(SmallTreebank.Tree));
        var asWindowsSaves = "\uFEFF" + model.Replace("\n", "\r\n");

        Assert.Equal(model, Cultures.Under(Cultures.Odd(""), () => SmallTreebank.Model()));
        Assert.Equal(
            Tables.TableStream.Write(Estimator.Estimate(counts)),
            Cultures.Under(Cultures.Odd(""), () => SmallTreebank.Compile(asWindowsSaves).Tables));
    }

    [Theory]
    [InlineData("ltig 1", "ltig 2", "has version 2")]
    [InlineData("ltig 1", "tree", "does not begin with 'ltig'")]
    [InlineData("end\n", "", "cut short")]
    [InlineData("tree comp ^*", "tree comp ^* comp ^!", "wraps around its foot")]
    [InlineData("tree comp ^*", "tree comp ^^", "no row of daughters")]
    [InlineData("link auxiliary left", "link auxiliary right", "cannot attach")]
    [InlineData("\nend", "\nstart 1 1 999\nend", "a number from 1 to")]
    [InlineData("new%0020york", "new%york", "four hexadecimal digits")]
    public void A_damaged_model_is_an_error(string right, string wrong, string message)
    {
        var fault = Assert.Single(SmallTreebank.Compile(SmallTreebank.Model().Replace(right, wrong)).Diagnostics);
        Assert.Equal("GG3401", fault.Rule.Id);
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void A_model_with_any_line_missing_is_refused_or_parses()
    {
        var lines = SmallTreebank.Model().Split('\n');
        Assert.All(Enumerable.Range(0, lines.Length), gone =>
        {
            var compiled = SmallTreebank.Compile(string.Join('\n', lines.Where((_, i) => i != gone)));
            if (compiled.Tables is null)
            {
                Assert.Equal("GG3401", Assert.Single(compiled.Diagnostics).Rule.Id);
            }
            else
            {
                var readings = LtigParser.FromTables(compiled.Tables).Parse("Kim sleeps").Readings;
                Assert.All(readings, one => Assert.True(one.LogProbability < 0));
            }
        });
    }

    [Fact]
    public void Brackets_are_rule_nodes_over_tokens()
    {
        var (score, gold) = (new BracketScore(), SmallTreebank.Tree("(s (u (u a=x+y)) (p b c))"));
        score.Add(gold, SmallTreebank.Tree("(s (u (q x y)) (r b (u c)))"));
        score.Add(gold, null);
        Assert.Equal(
            (50, 25, 50, 40, 0), (score.Coverage, score.Recall, score.CoveredRecall, score.Precision, score.Exact));
    }
}
