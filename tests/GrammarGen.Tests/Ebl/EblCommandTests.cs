using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ebl;

public sealed class EblCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly string _grammar, _corpus, _model;

    public EblCommandTests()
    {
        (_grammar, _model) = (_folder.Write("g.tag", Flights.Grammar), _folder.PathOf("m.ebl"));
        _corpus = _folder.Write("corpus.txt", $"{Flights.Example}\r\n\r\nwe/N leave/V\r\nleave we\r\n");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_result_says_which_path_made_it()
    {
        var training = Train();

        var answers =
            Tool.Run(["parse", "-g", _grammar, "--ebl", _model, "--format", "json"], "the flights leave\nlist me").Json;

        training.Error.Says("corpus.txt(4,1): warning GG3303: 1 of 3 sentences teach nothing");
        Assert.Equal(
            [("stapler", 1), ("parser", 1)],
            answers.Select(answer =>
                (answer.GetProperty("path").GetString(), answer.GetProperty("readings").GetInt32())));
    }

    [Fact]
    public void Training_gives_the_same_text_with_any_number_of_jobs()
    {
        Train("--jobs", "1");
        var first = File.ReadAllText(_model);
        File.Delete(_model);

        Train("--jobs", "3");

        Assert.Equal(first, File.ReadAllText(_model));
        Assert.Matches("^ebl 1\ngrammar [0-9a-f]{32}\n", first);
    }

    [Fact]
    public void A_file_of_version_1_is_read()
    {
        _folder.Write("g.tag", "tag 1\ntree \"a b\" = (S V<>)\nentry go/V = \"a b\"\n");
        _folder.Write("m.ebl", """
            ebl 1
            grammar e9e03f4a632207c7c5e3f5206d28c97b
            word go a%20b
            state 0
              V anchor a%20b - - - 1
            state 1 final
            end

            """);

        var answer = Tool.Run(["parse", "-g", _grammar, "--ebl", _model, "--format", "json"], "go");

        Assert.Equal(("", "stapler"), (answer.Error, answer.Json[0].GetProperty("path").GetString()));
    }

    [Fact]
    public void A_stale_transducer_is_a_diagnostic()
    {
        Train();
        _folder.Write("g.tag", Flights.Grammar + "entry Denver/N = name\n");

        var run = Tool.Run(["parse", "-g", _grammar, "--ebl", _model], "we leave");
        var build = FrontEnds.Compile(new GrammarRequest(_grammar) { Ebl = _model }, Loaded.Disk, default);

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains("m.ebl(2,1): GG3302: the transducer is stale", run.Error, StringComparison.Ordinal);
        Assert.Equal(("GG3302", null), (Assert.Single(build.Diagnostics).Rule.Id, build.Tables));
    }

    [Theory]
    [InlineData("ebl 1", "ebl 2", "has version 2")]
    [InlineData("end\n", "", "cut short")]
    [InlineData("state 1", "state 7", "state 1 is due")]
    [InlineData(" anchor ", " ancor ", "is no role")]
    [InlineData("\nstate 1", "999\nstate 1", "there is no state .999")]
    public void A_damaged_transducer_is_refused_with_its_line(string text, string edit, string message)
    {
        Train();
        _folder.Write("m.ebl", File.ReadAllText(_model).Replace(text, edit, StringComparison.Ordinal));

        var run = Tool.Run(["parse", "-g", _grammar, "--ebl", _model], "we leave");

        Assert.Equal(1, run.Status);
        Assert.Matches($@"m\.ebl\(\d+,1\): GG3301: .*{message}", run.Error);
    }

    [Fact]
    public void A_corpus_without_a_parse_leaves_the_old_file()
    {
        _folder.Write("m.ebl", "old");
        _folder.Write("corpus.txt", "leave we");

        Assert.Equal((1, "old"), (Train().Status, File.ReadAllText(_model)));
    }

    [Fact]
    public void Evaluation_gives_each_set_up_its_coverage()
    {
        Train();
        var corpus = _folder.Write("t.txt", "we leave\nlist me");

        var rows = Tool.Run(["ebl", "eval", "-g", _grammar, "--ebl", _model, corpus, "--format", "json"]).Json;

        Assert.Equal(
            [("parser", 100), ("lookup", 50), ("restricted", 100), ("stapler", 50), ("default", 100)],
            rows.Select(row => (row.GetProperty("strategy").GetString(), row.GetProperty("right").GetDouble())));
    }

    [Fact]
    public void An_HPSG_and_its_written_TAG_take_the_same_transducer()
    {
        var config = EnglishGrammar.Config;
        var tag = _folder.PathOf("english.tag");
        Tool.Run(["ebl", "train", "-g", config, _folder.Write("t.txt", "the dog barks"), "-o", _model]);
        Tool.Run(["to-tag", "-g", config, "-o", tag]);

        Assert.All([config, tag], grammar =>
        {
            var answer = Tool.Run(["parse", "-g", grammar, "--ebl", _model, "--format", "json"], "the cats sleep")
                .Json[0];
            Assert.Equal("stapler", answer.GetProperty("path").GetString());
            Assert.Contains(
                "_sleep_v", answer.GetProperty("results")[0].GetProperty("mrs").GetString(), StringComparison.Ordinal);
        });
    }

    private Tool Train(params string[] options) =>
        Tool.Run(["ebl", "train", "-g", _grammar, _corpus, "-o", _model, .. options]);
}
