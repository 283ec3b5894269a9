using System.IO.Pipes;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;
using static GrammarGen.Tests.Support.EnglishGrammar;

namespace GrammarGen.Tests.Commands;

public class ParseCommandTests
{
    [Fact]
    public void Text_shows_each_tree_and_MRS() => Assert.Equal(
        new Tool(0, """
            dogs bark  (1 reading)

            1. (S (NP (N (N dogs))) (VP (V bark)))
               [ LTOP: h0
                 INDEX: e2 [ e TENSE: pres ]
                 RELS: < [ "udef_q"<-1:-1> LBL: h3 ARG0: x4 [ x PERS: 3 NUM: pl ] RSTR: h5 BODY: h6 ]
                         [ "_dog_n"<-1:-1> LBL: h7 ARG0: x4 ]
                         [ "_bark_v"<-1:-1> LBL: h1 ARG0: e2 ARG1: x4 ] >
                 HCONS: < h0 qeq h1 h5 qeq h7 > ]

            bark dogs  (0 readings)


            """, ""),
        Parse("dogs bark\nbark dogs\n"));

    [Fact]
    public void Json_has_a_line_for_each_line_of_input()
    {
        string[] input = [WithPhrases(1), "", "a \"wug\"\t\\ 犬\u0001", "bark dogs"];

        var run = Parse(string.Join("\r\n", input), "--format", "json");

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(input, run.Json.Select(line => line.GetProperty("input").GetString()));
        Assert.Contains("wug", run.Json[2].GetProperty("error").GetString(), StringComparison.Ordinal);
        Assert.Equal("""{"input":"bark dogs","readings":0,"results":[],"error":null}""", run.Lines[3]);
        Assert.Collection(run.Json[0].GetProperty("results").EnumerateArray(), IsReadable, IsReadable);

        static void IsReadable(System.Text.Json.JsonElement result)
        {
            Assert.Equal("specifier-head", UdfReader.Read(result.GetProperty("derivation").GetString()!).Name);
            Assert.NotEmpty(SimpleMrsReader.Read(result.GetProperty("mrs").GetString()!).Relations);
        }
    }

    [Theory]
    [InlineData("udf", "specifier-head 0.000000 0 2")]
    [InlineData("mrs", "[ LTOP: h0 ")]
    [InlineData("tree", "(S (NP ")]
    [InlineData("avm", "INFLECTED")]
    public void A_plain_format_ends_each_answer_with_an_empty_line_and_keeps_errors_out(string format, string part)
    {
        var run = Parse("dogs bark\nwugs bark\n", "--format", format);

        Assert.Contains(part, run.Output, StringComparison.Ordinal);
        Assert.Equal(2, run.Lines.Count(line => line.Length == 0));
        Assert.StartsWith("<stdin>:2: unknown word \"wugs\"", run.Error, StringComparison.Ordinal);
        Assert.Equal(0, run.Status);
    }

    [Fact]
    public void Counting_leaves_the_results_out_and_ignores_n()
    {
        Assert.Equal($"14\t{WithPhrases(3)}\n", Parse(WithPhrases(3), "--count", "-n", "2").Output);
        Assert.Equal(
            """{"input":"dogs bark","readings":1,"error":null}""",
            Parse("dogs bark", "--count", "--format", "json").Lines.Single());
    }

    [Fact]
    public void With_n_the_rest_is_not_counted()
    {
        var answer = Parse(WithPhrases(15), "-n", "2", "--format", "json").Json.Single();

        Assert.Equal(2, answer.GetProperty("readings").GetInt32());
        Assert.Equal(2, answer.GetProperty("results").GetArrayLength());
    }

    [Fact]
    public void Jobs_do_not_change_the_output()
    {
        string input = string.Join('\n', Enumerable.Range(0, 200).Select(i => i % 7 == 0 ? "wug" : WithPhrases(i % 5)));

        Assert.Equal(Parse(input, "--format", "mrs"), Parse(input, "--format", "mrs", "--jobs", "4"));
    }

    [Theory]
    [InlineData("--timeout", "0.5", "time")]
    [InlineData("--max-memory", "16", "memory")]
    public void After_a_limit_the_next_sentence_is_parsed(string option, string value, string word)
    {
        // No machine lists so many readings within the limit.
        var run = Parse($"{WithPhrases(160)}\ndogs bark\n", option, value, "--format", "json", "-n", "1000000000");

        Assert.Equal(0, run.Status);
        Assert.Contains(word, run.Json[0].GetProperty("error").GetString(), StringComparison.Ordinal);
        Assert.Equal(1, run.Json[1].GetProperty("readings").GetInt32());
    }

    [Fact]
    public void A_line_with_invalid_bytes_fails_the_run_but_not_the_other_lines()
    {
        var run = Tool.Run(
            [.. "dogs bark\n"u8, 0xFF, .. "\ndogs bark\n"u8],
            terminal => PublishedProgram.Run(["--count", "--engine", "tables"], () => EnglishGrammar.Parser, terminal));

        Assert.Equal((1, "1\tdogs bark\n0\t\n1\tdogs bark\n"), (run.Status, run.Output));
        Assert.StartsWith("<stdin>:2: invalid UTF-8", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Statistics_go_to_standard_error()
    {
        var run = Parse("dogs bark\n", "--count", "--stats");

        Assert.Equal("1\tdogs bark\n", run.Output);
        Assert.Contains("edges", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("3")]
    public async Task An_answer_comes_before_the_next_sentence_is_sent(string jobs)
    {
        using AnonymousPipeServerStream sentences = new(PipeDirection.Out), answers = new(PipeDirection.In);
        using var input = new AnonymousPipeClientStream(PipeDirection.In, sentences.ClientSafePipeHandle);
        using var output = new AnonymousPipeClientStream(PipeDirection.Out, answers.ClientSafePipeHandle);
        var run = Task.Factory.StartNew(
            () => PublishedProgram.Run(
                ["--count", "--jobs", jobs], () => EnglishGrammar.Parser, new Terminal(input, output, Stream.Null)),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        using var reader = new StreamReader(answers);

        for (int i = 0; i < 3; i++)
        {
            sentences.Write("dogs bark\n"u8);
            Assert.Equal("1\tdogs bark", await reader.ReadLineAsync().WaitAsync(Threads.Patience));
        }

        sentences.Close();
        Assert.Equal(0, await run);
    }

    [Fact]
    public void Sentences_may_come_from_a_file()
    {
        using var folder = new TemporaryFolder();

        Assert.Equal("1\tdogs bark\n", Parse("", folder.Write("input", "dogs bark"), "--count").Output);
        Assert.Equal(new Tool(1, "", "error: nowhere.txt: no such file\n"), Parse("", "nowhere.txt"));
    }

    [Theory]
    [InlineData("--jobs", "0")]
    [InlineData("-n", "many")]
    [InlineData("-n")]
    [InlineData("--timeout", "NaN")]
    [InlineData("--max-memory", "-1")]
    [InlineData("--format", "xml")]
    [InlineData("--cuont")]
    [InlineData("one", "two")]
    public void Bad_usage_has_status_2(params string[] options)
    {
        var run = Parse("dogs bark\n", options);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.StartsWith("error: ", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(2, "parse")]
    [InlineData(0, "parse", "--help")]
    [InlineData(0, "--version")]
    [InlineData(1, "parse", "-g", "no-such-config.tdl")]
    public void A_command_and_a_grammar_are_needed(int status, params string[] args) =>
        Assert.Equal(status, Tool.Run(args).Status);

    private static Tool Parse(string input, params string[] options) =>
        Tool.Run(["parse", "-g", EnglishGrammar.Config, .. options], input);
}
