using System.Text;
using GrammarGen.Host;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Commands;

public sealed class TagCommandTests : IDisposable
{
    private const string Tree = "(S (NP (N dogs)) (VP (V bark)))";

    // The grammar has the noun's UPOS and the verb's XPOS.
    private const string Tagged =
        "# sent_id = s\n1\tdogs\t_\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n2\tbark\t_\tVERB\tVB\t_\t0\troot\t_\t_\n\n";

    private readonly TemporaryFolder _folder = new();
    private readonly string _grammar;

    public TagCommandTests() => _grammar = _folder.Write("small.tag", SmallTag.Text);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("tree", $"{Tree}\n\n")]
    [InlineData("derivation", "(intransitive[bark] (noun[dogs]@1))\n\n")]
    [InlineData("text", $"dogs bark  (1 reading)\n\n1. (intransitive[bark] (noun[dogs]@1))\n   {Tree}\n\n")]
    [InlineData("features", "S\n  NP [num=pl]\n    N [num=pl]\n      dogs\n  VP\n    V [num=pl]\n      bark\n\n")]
    [InlineData(
        "conllu",
        "# sent_id = 1-1\n# text = dogs bark\n1\tdogs\tdogs\t_\tN\t_\t2\tNP\t_\tTree=noun\n"
        + "2\tbark\tbark\t_\tV\t_\t0\troot\t_\tTree=intransitive\n\n")]
    public void Each_format_shows_its_view(string format, string expected) =>
        Assert.Equal(new Tool(0, expected, ""), Parse("dogs bark\n", "--format", format));

    [Fact]
    public void Json_has_a_line_for_each_sentence()
    {
        string input = $"dogs bark\nKim bark\nwugs bark\n{SmallTag.Ambiguous}\n";
        var json = Parse(input, "--format", "json", "--jobs", "3").Json;

        Assert.Equal([1, 0, 0, 2], json.Select(line => line.GetProperty("readings").GetInt32()));
        Assert.Contains("wugs", json[2].GetProperty("error").GetString(), StringComparison.Ordinal);
        var result = json[0].GetProperty("results")[0];
        Assert.Equal((Tree, null), (result.GetProperty("tree").GetString(), result.GetProperty("mrs").GetString()));
        Assert.Equal(
            [2, 0],
            result.GetProperty("dependencies").EnumerateArray().Select(word => word.GetProperty("head").GetInt32()));
    }

    [Fact]
    public void Other_categories_may_be_the_start() =>
        Assert.Equal(["1\tdogs", "1\tdogs bark"], Parse("dogs\ndogs bark\n", "--count", "--start", "S,NP").Lines);

    [Fact]
    public void Conllu_is_recognised_and_a_malformed_sentence_does_not_stop_the_rest()
    {
        var run = Parse($"{Tagged}1\tdogs\n\n{Tagged}", "--count", "--jobs", "2");

        Assert.Equal((1, "1\tdogs bark\n0\t\n1\tdogs bark\n"), (run.Status, run.Output));
        Assert.StartsWith("<stdin>:5: malformed CoNLL-U", run.Error, StringComparison.Ordinal);
        Assert.Equal(["1\tdogs bark"], Parse("", _folder.Write("in", "# a corpus\n" + Tagged), "--count").Lines);
        Assert.Equal(4, Parse(Tagged, "--count", "--input", "text").Lines.Length);
    }

    [Theory]
    [InlineData("NOUN", "VB", 1)]
    [InlineData("X", "VB", 0)]
    [InlineData("X", "Y", 1)]
    public void The_tag_is_the_UPOS_or_the_XPOS_or_none(string upos, string xpos, int readings) => Assert.Equal(
        [$"{readings}\tdogs bark"], Parse(Tagged.Replace("NOUN\tNNS", $"{upos}\t{xpos}"), "--count").Lines);

    [Fact]
    public void The_conllu_that_is_written_can_be_read() => Assert.Equal(
        [$"2\t{SmallTag.Ambiguous}", $"2\t{SmallTag.Ambiguous}"],
        Parse(Parse($"{SmallTag.Ambiguous}\nKim bark\n", "--format", "conllu").Output, "--count").Lines);

    [Theory]
    [InlineData(
        "has text, json, html, svg, latex, drawing, derivation, tree, features, conllu", "parse", "--format", "mrs")]
    [InlineData("no category 'XP'", "parse", "--start", "XP")]
    [InlineData("only for HPSG", "clean", "--in-place")]
    [InlineData("only for HPSG", "compress", "-o", "unused")]
    [InlineData("only for HPSG", "explain", "dogs")]
    [InlineData("only for HPSG", "test", "profile")]
    [InlineData("only for HPSG", "-1")]
    [InlineData("ends in .tag", "to-tag", "-o", "unused.txt")]
    public void What_does_not_fit_a_TAG_is_bad_usage(string message, params string[] args) =>
        AssertBadUsage(message, Tool.Run([.. args, "-g", _grammar]));

    [Theory]
    [InlineData("has text, json, html, svg, latex, drawing, udf", "parse", "--format", "conllu")]
    [InlineData("--start is not for an HPSG", "parse", "--start", "S")]
    [InlineData("--input is not for an HPSG", "parse", "--input", "conllu")]
    public void What_does_not_fit_HPSG_is_bad_usage(string message, params string[] args) =>
        AssertBadUsage(message, Tool.Run([.. args, "-g", EnglishGrammar.Config]));

    [Fact]
    public void An_image_knows_its_formalism()
    {
        string image = _folder.PathOf("small.dat");
        Assert.Equal(0, Tool.Run(["-g", _grammar, "-G", image]).Status);

        Assert.Equal(["1\tdogs bark"], Tool.Run(["parse", "-g", image, "--count"], "dogs bark").Lines);
        AssertBadUsage("is a TAG", Tool.Run(["-g", image]));
    }

    [Fact]
    public void The_cache_follows_an_edit()
    {
        Assert.Equal(["0\tKim bark"], Run());
        _folder.Write("small.tag", SmallTag.Text.Replace("= sg", "= pl"));
        Assert.Equal(["1\tKim bark"], Run());

        string[] Run() => Tool.Run(["parse", "-g", _grammar, "--count"], "Kim bark", _folder.PathOf("cache")).Lines;
    }

    [Fact]
    public void Frequent_warnings_are_one_line_in_parse_and_all_there_in_check()
    {
        _folder.Write("small.tag", SmallTag.Text + SmallTag.Unselected);

        string warning = Assert.Single(Parse("").Error.TrimEnd().Split('\n'));
        Assert.Contains("6 more", warning, StringComparison.Ordinal);
        Assert.Equal(
            Enumerable.Repeat("warning", 7),
            Tool.Run(["check", "-g", _grammar, "--format", "json"]).Json.Select(d => $"{d.GetProperty("severity")}"));
    }

    [Theory]
    [InlineData("generated")]
    [InlineData("tables")]
    public void A_published_program_parses_as_the_tool_does(string engine)
    {
        var parser = TagEngines.Compile(SmallTag.Text).Generated;

        Assert.Equal(
            Parse(SmallTag.Ambiguous, "-n", "1"),
            Tool.Run(
                Encoding.UTF8.GetBytes(SmallTag.Ambiguous),
                terminal => PublishedProgram.Run(["-n", "1", "--engine", engine], () => parser, terminal)));
    }

    [Fact]
    public void A_converted_grammar_parses_alike_and_no_input_is_written_over()
    {
        string top = _folder.Write("top.tag", "tag 1\ninclude \"small.tag\"\n"), copy = _folder.PathOf("copy.tag");
        Directory.CreateSymbolicLink(_folder.PathOf("link"), _folder.Root);

        Assert.Equal(new Tool(0, copy + "\n", ""), Tool.Run(["to-tag", "-g", top, "-o", copy]));
        Assert.Equal(Parse(SmallTag.Ambiguous), Tool.Run(["parse", "-g", copy], SmallTag.Ambiguous));
        Assert.Equal(1, Tool.Run(["to-tag", "-g", top, "-o", _folder.PathOf("link/small.tag")]).Status);
        Assert.Equal(1, Tool.Run(["to-tag", "-g", _folder.Write("bad.tag", "tag 1\ntree ("), "-o", _grammar]).Status);
        Assert.Equal(SmallTag.Text, File.ReadAllText(_grammar));
    }

    private static void AssertBadUsage(string message, Tool run)
    {
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal((2, ""), (run.Status, run.Output));
    }

    private Tool Parse(string input, params string[] options) => Tool.Run(["parse", "-g", _grammar, .. options], input);
}
