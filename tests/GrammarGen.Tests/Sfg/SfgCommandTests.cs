using System.Text;
using GrammarGen.Generator.Emit;
using GrammarGen.Host;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Sfg;

public class SfgCommandTests
{
    [Fact]
    public void Text_draws_a_graph_as_the_paper_does() => Assert.Equal(
        """
        John seemed ill  (1 reading)

        1. [Cat] VP
           [0,1] #1 [Cat] NP
                    [H] John
           [H] seemed
           [C] [Cat] AP
               [H] ill
               [2,1,0] #1
           relations: C(seem, ill) 2(ill, John)
        """ + "\n\n",
        Parse("paper", "John seemed ill").Output);

    [Theory]
    [InlineData("derivation", "(seemed:Raising [0,1] (John) [C] (ill))")]
    [InlineData("relations", "C(seem, ill) 2(ill, John)")]
    [InlineData("graph", "[2,1,0] #1")]
    [InlineData("tree", "(1] {[Cat] NP, [H] John}")]
    [InlineData("arguments", "[2) {[Cat] NP, [H] John}")]
    [InlineData("dot", "n3 -> n1 [label=\"[2,1,0]\", style=dashed];")]
    [InlineData("tree-dot", "n0 -> n1 [label=\"(1]\"];")]
    [InlineData("arguments-dot", "n2 -> n4 [label=\"[2)\", style=dashed];")]
    public void Each_format_shows_its_view(string format, string part) =>
        Assert.Contains(part, Parse("paper", "John seemed ill", "--format", format).Output, StringComparison.Ordinal);

    [Fact]
    public void Json_has_a_line_for_each_sentence()
    {
        string input = "Joe was seen\nJoe see\nwugs bark\nJoe saw dogs in London\n";
        var json = Parse("english", input, "--format", "json", "--jobs", "3").Json;

        Assert.Equal([1, 0, 0, 2], json.Select(line => line.GetProperty("readings").GetInt32()));
        Assert.Contains("wugs", json[2].GetProperty("error").GetString(), StringComparison.Ordinal);
        var result = json[0].GetProperty("results")[0];
        Assert.Equal(
            """{"sign":"1","head":"see","dependent":null,"headToken":2,"dependentToken":null}""",
            result.GetProperty("relations")[1].GetRawText());
        Assert.Equal(
            """{"value":"was","lemma":"be","token":1,"arcs":[]}""", result.GetProperty("tree")[2].GetRawText());
        Assert.Equal("2\tJoe saw dogs in London", Parse("english", input, "--count").Lines[3]);
        Assert.Equal(
            1, Parse("english", input, "--format", "json", "-n", "1").Json[3].GetProperty("results").GetArrayLength());
    }

    [Theory]
    [InlineData("generated")]
    [InlineData("tables")]
    public void A_published_program_parses_as_the_tool_does(string engine) => Assert.Equal(
        Parse("paper", "what Joe gave Mary"),
        Tool.Run(
            Encoding.UTF8.GetBytes("what Joe gave Mary"),
            terminal => PublishedProgram.Run(["--engine", engine], () => SfgEngines.Paper.Generated, terminal)));

    [Fact]
    public void A_word_stays_text_in_every_format()
    {
        const string Word = """x"];\N&lt;""", Quoted = """ "x\"];\\N&lt;" """;
        const string Grammar = $"signs é\nentry {Quoted} = {{ [Cat] {Quoted}, [é] <> }}";
        using var folder = new TemporaryFolder();
        string path = folder.Write("g.sfg", SfgEngines.Preamble + Grammar);
        var graph = SfgEngines.Compile(Grammar).Parse(Word).Readings[0].Graph;

        Assert.Contains("""label="x\"];\\N&amp;lt;"];""", graph.ToDot(), StringComparison.Ordinal);
        Assert.Equal($"{{[Cat]{Quoted.TrimEnd()}, [é]{Quoted.TrimEnd()}}}", graph.ToString());
        var json = Tool.Run(["parse", "-g", path, "--format", "json"], Word).Json[0];
        Assert.Equal(Word, json.GetProperty("results")[0].GetProperty("graph")[1].GetProperty("value").GetString());
        Assert.Contains(
            @"// [\u00E9] with [\u00E9] gives [\u00E9]",
            GrammarEmitter.Emit(SfgEngines.Compilation(Grammar).Tables!, null, "G")[^1].Text,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_grammar_item_gets_a_class()
    {
        var run = GeneratorRun.Of("small.sfg", SfgEngines.Preamble + "entry a = { [H] <> }\nrule Unused = {}");

        Assert.Equal("App.Small.Labels.g.cs", run.GeneratedSources[^1].HintName);
        Assert.Equal("GG3508", Assert.Single(run.Diagnostics).Id);
    }

    [Fact]
    public void Check_lists_the_diagnostics()
    {
        using var folder = new TemporaryFolder();
        var run = Tool.Run(
            ["check", "-g", folder.Write("g.sfg", SfgEngines.Preamble + "rule R = { (0,1) }"), "--format", "json"]);

        Assert.Equal((1, "GG3504"), (run.Status, Assert.Single(run.Json).GetProperty("id").GetString()));
    }

    private static Tool Parse(string grammar, string input, params string[] options) =>
        Tool.Run(["parse", "-g", SfgEngines.PathOf(grammar), .. options], input);
}
