using System.Text;
using GrammarGen.Cli.Ltig;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Host;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ltig;

public sealed class LtigCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly string _profile, _rules, _model;

    public LtigCommandTests()
    {
        var items = SmallTreebank.Trees.Select(SmallTreebank.Tree)
            .Select(tree => (LtigEvaluation.TextOf(tree), tree.ToString()));
        (_profile, _model) = (SmallTreebank.Profile(_folder, "gold", items), _folder.PathOf("m.ltig"));
        var asWindowsSaves = Encoding.Unicode.GetBytes("\uFEFF" + SmallTreebank.Rules.ReplaceLineEndings("\r\n"));
        _rules = _folder.Write("t.rules", asWindowsSaves);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_trained_model_is_checked_scored_and_parsed_with()
    {
        Assert.Equal([_model], Train(_profile).Lines);
        Assert.Equal(SmallTreebank.Model(), File.ReadAllText(_model));
        Assert.Equal(0, Tool.Run(["check", "-g", _model]).Status);
        var eval = Tool.Run(["ltig", "eval", "-g", _model, _profile, "--format", "json", "--progress"]);
        Assert.All(
            ["coverage", "recall", "precision", "exact"],
            name => Assert.Equal(100, eval.Json[0].GetProperty(name).GetDouble()));
        Assert.Contains("] 6/6", eval.Error);

        string[] options = ["--format", "json", "-n", "2", "--jobs", "2"];
        var parse = Tool.Run(["parse", "-g", _model, .. options], "Kim sees the dog in New York\n\n");
        Assert.Equal([2, 0], parse.Json.Select(line => line.GetProperty("readings").GetInt32()));
        var udf = parse.Json[0].GetProperty("results")[0].GetProperty("derivation").GetString()!;
        Assert.Equal("Kim sees the dog in New York", LtigEvaluation.TextOf(UdfReader.Read(udf)));
        Assert.Equal(
            parse,
            Tool.Run(
                "Kim sees the dog in New York\n\n"u8.ToArray(),
                terminal => PublishedProgram.Run(options, () => SmallTreebank.Parser(), terminal)));
    }

    [Fact]
    public void Cross_validation_takes_each_distinct_sentence_once() => Assert.Equal(
        6,
        Tool.Run(["ltig", "eval", _profile, _profile, "--folds", "3", "--rules", _rules, "--format", "json"]).Json[0]
            .GetProperty("sentences").GetInt32());

    [Fact]
    public void A_malformed_derivation_is_reported_with_its_item_and_skipped()
    {
        var deep = "(0 u 0 0 1 ".Times(400) + "(\"a\")" + new string(')', 400);
        var run = Train(
            SmallTreebank.Profile(_folder, "bad", [("a", "(1 a 0 0 1 (\"a\"))"), ("b", "(1 b 0 0"), ("a", deep)]));
        Assert.Equal(0, run.Status);
        Assert.Matches(
            @"GG3403: item 11 is skipped: .*result:2: .*\n.*item 12 is skipped: it has more than 300 levels\n1 tree,",
            run.Error);
    }

    [Fact]
    public void An_empty_treebank_is_an_error()
    {
        var run = Train(SmallTreebank.Profile(_folder, "empty", []));
        Assert.Equal((1, false), (run.Status, File.Exists(_model)));
        Assert.Contains("the treebank is empty", run.Error);
    }

    [Theory]
    [InlineData(1, "have no POS tags", "--anchors", "pos")]
    [InlineData(2, "name it with --hpsg", "--anchors", "types")]
    [InlineData(2, "name it with --hpsg", "--categories")]
    public void Labels_that_are_not_to_be_had_are_refused(int status, string message, params string[] options)
    {
        var run = Train(_profile, options);
        Assert.Equal(status, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Tags_are_read_from_a_derivation_s_tokens() => Assert.Equal(
        "NN", UdfReader.Read(
            """(1 a 0 0 1 ("a" 2 "token [ +TNT tnt [ +TAGS *null* +MAIN m [ +TAG \"NN\" ] ] ]"))""").Tag);

    [Fact]
    public void Replay_gives_a_reading_of_the_HPSG_or_else_the_chart_parser_does()
    {
        string[] seen = ["the dog barks", "the cat likes the dog"];
        var items = seen.Select(input => (input, EnglishGrammar.Parser.Parse(input).Readings[0].Derivation.ToString()));
        var profile = SmallTreebank.Profile(_folder, "english", items);
        Assert.Equal(0, Train(profile, "--hpsg", EnglishGrammar.Config, "--anchors", "types", "--categories").Status);
        Assert.StartsWith("(S (NP", Tool.Run(["parse", "-g", _model, "--format", "tree"], "the cat barks").Output);

        string[] inputs = ["the cat barks", "the dog barks in the park", "the dog bark"];
        var answers = Tool.Run(
            ["parse", "-g", _model, "--hpsg", EnglishGrammar.Config, "--format", "json"],
            string.Join('\n', inputs)).Json;
        Assert.Equal(["replay", "parser", "parser"], answers.Select(answer => answer.GetProperty("path").GetString()));
        Assert.Equal([1, 1, 0], answers.Select(answer => answer.GetProperty("readings").GetInt32()));
        Assert.Equal(
            EnglishGrammar.Parser.Parse(inputs[0]).Readings[0].Mrs.ToString(),
            answers[0].GetProperty("results")[0].GetProperty("mrs").GetString());
    }

    [CorpusFact]
    public void Verbmobil_s_trees_are_rebuilt_exactly_and_teach_held_out_sentences()
    {
        var path = OwnGrammars.PathOf("ltig/erg.rules");
        var (rules, gold) = (File.ReadAllText(path), Corpora.PathOf("erg-2025/gold"));
        var shipped = SmallTreebank.Extractor(rules);
        var adjoining = SmallTreebank.Extractor(rules[..rules.IndexOf("[auxiliary]", StringComparison.Ordinal)]);
        var trees = new Treebank(Assert.Fail).Read([$"{gold}/vm6", $"{gold}/vm13", $"{gold}/vm31"]);
        trees.ForEach(tree => ExtractionTests.Rebuilds(shipped, tree));
        trees.ForEach(tree => ExtractionTests.Rebuilds(adjoining, tree));

        var distinct = LtigEvaluation.Distinct(trees);
        var counts = LtigEvaluation.Train(
            LtigEvaluation.Part(distinct, 9, 10, isTest: false).Select(shipped.Extract),
            default,
            LtigCounts.DefaultRare,
            default);
        var (parser, score) = (new GrammarGen.Ltig.LtigParser(Estimator.Estimate(counts)), new BracketScore());
        foreach (var tree in LtigEvaluation.Part(distinct, 9, 10, isTest: true))
        {
            var readings = parser.Parse(LtigEvaluation.InputOf(tree, default, givesLabels: true)).Readings;
            score.Add(tree, readings.SingleOrDefault()?.Derivation);
        }

        Assert.InRange(score.Coverage, 98, 100);
        Assert.InRange(Math.Min(score.Recall, score.Precision), 85, 100);
    }

    private Tool Train(string profile, params string[] options) =>
        Tool.Run(["ltig", "train", profile, "--rules", _rules, "-o", _model, .. options]);
}
