using System.Text.Json.Nodes;
using AtisParser;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ebl;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Samples;

/// <summary>The code of samples/AtisParser, with a parser that is trained as its build trains it.</summary>
public class AtisParserTests
{
    private static readonly List<CorpusSentence> Queries = Read(
        Path.Combine(Corpora.Checkout, "samples", "AtisParser", "queries.txt"));

    private static readonly DiagnosticBag Training = new();

    private static readonly Lazy<TagParser> Parser = new(() =>
        AtisGrammar.Tag.With(EblFrontEnd.Train(AtisGrammar.Tag.Tables, Queries, new("queries"), Training, default)!));

    [Theory]
    [InlineData("show me flights from Tampa to Reno", "from: Tampa; to: Reno")]
    [InlineData("flights out of Vegas into LaGuardia", "from: Las Vegas; to: LGA")]
    [InlineData("which flights leave Tampa and arrive in Reno", "from: Tampa; to: Reno")]
    [InlineData("list flights between Tampa and Reno", "from: Tampa; to: Reno")]
    [InlineData("Tampa to Reno", "from: Tampa; to: Reno")]
    [InlineData("show me Tampa to Reno flights", "from: Tampa; to: Reno")]
    [InlineData("I want to fly Tampa to Reno", "from: Tampa; to: Reno")]
    [InlineData("I am leaving for Reno tomorrow", "to: Reno; date: tomorrow")]
    [InlineData("flights from Tampa airport to Portland Maine", "from: Tampa; to: Portland Maine")]
    [InlineData("flights from Sioux Falls to Reno or Tulsa", "from: Sioux Falls; to: Reno or Tulsa")]
    [InlineData("flights to Reno with a stop in Tulsa", "to: Reno; via: Tulsa")]
    [InlineData("flights to Reno via Tulsa", "to: Reno; via: Tulsa")]
    [InlineData("flights to Reno that do not stop in Tulsa", "to: Reno; via: not Tulsa")]
    [InlineData("flights from Portland Oregon to Reno", "from: Portland Oregon; to: Reno")]
    [InlineData("which airport is closest to Reno", "")]
    [InlineData("what ground transportation is there in Reno", "")]
    public void Places_get_their_roles(string query, string request) => AssertRequest(query, request);

    [Theory]
    [InlineData("flights on June 21st", "date: June 21")]
    [InlineData("flights on the twenty first of June", "date: June 21")]
    [InlineData("flights on Monday June 3 2030", "date: Monday, June 3 2030")]
    [InlineData("I want to leave next Friday", "date: next Friday")]
    [InlineData("flights on Saturday or Sunday", "date: Saturday or Sunday")]
    [InlineData("show me morning flights", "time: morning")]
    [InlineData("flights to Reno tomorrow evening", "to: Reno; date: tomorrow; time: evening")]
    [InlineData("flights before 5 pm", "time: before 5 pm")]
    [InlineData("flights after five p.m.", "time: after 5 pm")]
    [InlineData("flights after 5", "time: after 5")]
    [InlineData("a flight at 630 am", "time: 6:30 am")]
    [InlineData("flights between 4 pm and 6 pm", "time: between 4 pm and 6 pm")]
    [InlineData("flights in the late afternoon", "time: late afternoon")]
    [InlineData("flights that leave after 9 am and arrive by noon", "time: after 9 am; arrivalTime: by noon")]
    [InlineData("flights landing in Reno between 4 and 7 pm", "to: Reno; arrivalTime: between 4 and 7 pm")]
    [InlineData("I must arrive in Reno Monday morning", "to: Reno; arrivalDate: Monday; arrivalTime: morning")]
    [InlineData("I want to leave on May 2 and return on May 9", "date: May 2; returnDate: May 9")]
    [InlineData("I want to fly from Tampa to Reno and return to Tampa", "from: Tampa; to: Reno")]
    public void Dates_and_times_go_with_their_part_of_the_journey(string query, string request) =>
        AssertRequest(query, request);

    [Theory]
    [InlineData("Delta flights to Reno", "to: Reno; airline: Delta")]
    [InlineData("I want to fly on UA", "airline: United")]
    [InlineData("does American Airlines fly to Reno", "to: Reno; airline: American")]
    [InlineData("flights on an airline other than Delta", "airline: not Delta")]
    [InlineData("first class fares to Reno", "to: Reno; fareClass: first")]
    [InlineData("the first flight to Reno", "to: Reno")]
    [InlineData("I need a round trip coach ticket", "fareClass: coach; trip: round trip")]
    [InlineData("fares from Tampa to Reno one way", "from: Tampa; to: Reno; trip: one way")]
    public void Airlines_and_fares_are_found_wherever_they_stand(string query, string request) =>
        AssertRequest(query, request);

    [Fact]
    public void Every_training_query_teaches_something()
    {
        Assert.Equal(TagPath.Stapler, Parser.Value.Parse(Queries[0].Text).Path);
        Assert.Empty(Training.Items);
    }

    [CorpusFact]
    public void No_training_query_is_from_ATIS()
    {
        var atis = Directory.GetFiles(Corpora.PathOf("atis"), "*.conllu")
            .Append(Corpora.PathOf("erg-2007/suites/atis.txt")).SelectMany(Read);

        Assert.Empty(Queries.Select(Letters).Intersect(atis.Select(Letters)));

        static string Letters(CorpusSentence query) =>
            string.Concat(query.Text.Where(char.IsLetterOrDigit)).ToUpperInvariant();
    }

    [Fact]
    public void Text_has_the_path_the_tree_the_dependencies_and_the_request()
    {
        Assert.Equal(
            (0, """
                flights to Reno
                  path          stapler, 1 reading
                  tree          (NP (N (N (N flights)) (PP (P to) (NP (N Reno)))))
                  dependencies  root(flights) mod(flights, to) COMPS(to, Reno)
                  request       to: Reno


                """, ""),
            Run("this input is not read", "flights to Reno"));
    }

    [Theory]
    [InlineData("--json")]
    [InlineData("--format", "json")]
    [InlineData("--format=json")]
    public void JSON_has_a_line_for_each_line_of_input(params string[] args)
    {
        var (status, output, _) = Run("flights to \"Reno\"\n\nthe to of\n", args);

        var answers = output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(0, status);
        Assert.Equal(["flights to \"Reno\"", "", "the to of"], answers.Select(answer => (string?)answer["input"]));
        Assert.Equal(["Reno", null, null], answers.Select(answer => (string?)answer["request"]?["to"]));
        Assert.Equal([0, 1, 2], answers[0]["dependencies"]!.AsArray().Select(word => (int)word!["head"]!));
        Assert.Equal(
            [null, "the query has no words", "the grammar cannot join these words into a sentence or a phrase"],
            answers.Select(answer => (string?)answer["error"]));
    }

    [Fact]
    public void A_word_that_cannot_be_guessed_is_named()
    {
        var (status, output, _) = Run("", "--", "-flights to #!");

        Assert.Equal(0, status);
        Assert.Matches("no parse .*#", output);
    }

    [Theory]
    [InlineData("--format")]
    [InlineData("--format", "xml")]
    [InlineData("flights", "--jsn")]
    public void Bad_usage_answers_nothing(params string[] args)
    {
        var (status, output, error) = Run("", args);

        Assert.Equal((2, ""), (status, output));
        Assert.Contains("See --help", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Help_is_no_error() => Assert.True(Run("", "--help") is (0, ['U', 's', 'a', 'g', 'e', ..], ""));

    private static void AssertRequest(string query, string request)
    {
        Assert.Equal(request, Answer.To(query, Parser.Value).Request?.ToString());
        Assert.Equal(request, Answer.To(query, AtisGrammar.Tag).Request?.ToString());
    }

    private static (int Status, string Output, string Error) Run(string input, params string[] args)
    {
        using StringWriter output = new(), error = new();
        int status = CommandLine.Run(args, Parser.Value, new StringReader(input), output, error);
        return (status, output.ToString().ReplaceLineEndings("\n"), error.ToString());
    }

    private static List<CorpusSentence> Read(string path) => CorpusSentence.ReadAll(path, File.ReadAllText(path));
}
