using System.Text.Json;
using GrammarGen.Cli.Reporting;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private const string Config = "my #1 100%/config.tdl";

    private readonly TemporaryFolder _folder = new();

    public CheckCommandTests() => _folder.Copy(EnglishGrammar.Folder, Path.GetDirectoryName(Config)!);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a := bad & b.", 6, "a := bad & b.", "     ^^^")]
    [InlineData("\ta :=\tbad.", 7, "    a :=    bad.", "            ^^^")]
    [InlineData("你好 := 名词.", 7, "你好 := 名词.", "        ^^^^")]
    [InlineData("e\u0301 := \"a \\\" b\".", 7, "e\u0301 := \"a \\\" b\".", "     ^^^^^^^^")]
    [InlineData("a := b", 7, "a := b", "      ^")]
    public void Carets_stand_below_the_name(string line, int column, string shown, string carets) => Assert.Equal(
        [$"    2 | {shown}", $"      | {carets}"],
        new SourceLines(_ => $"\uFEFF;\r\n{line}\r\n").At(new SourceLocation("f", 2, column))!.Render());

    [Fact]
    public void A_long_line_is_cut_around_the_name()
    {
        string filler = "x & ".Times(5000);

        var lines = Excerpt.Of($"{filler}bad {filler}", new SourceLocation("f", 1, filler.Length + 1), "").Render();

        Assert.InRange(lines[0].Length, 80, 120);
        Assert.Equal(lines[0].IndexOf("bad", StringComparison.Ordinal), lines[1].IndexOf('^'));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("parse")]
    [InlineData("explain")]
    public void Every_command_shows_the_line_of_an_error(string command)
    {
        Write("lexicon.tdl", "\uFEFFwug := noun-stme.\r\n");

        var run = Run(command);

        Assert.Equal(1, run.Status);
        (run.Output + run.Error).Says("(1,8): error", "    1 | wug := noun-stme.\n      |        ^^^^^^^^^\n");
    }

    [Fact]
    public void Many_findings_are_counted_unless_all_are_asked_for()
    {
        AddUnusedTypes(20);

        var run = Run("check", "--only", "gg2001");

        Assert.Equal((0, 3), (run.Status, Warnings(run)));
        run.Output.Says("phrases.tdl: 17 more of GG2001");
        run.Error.Says("0 errors, 20 warnings; 17 not shown: add --all");
        Assert.Equal(20, Warnings(Run("check", "--all")));
        Assert.Equal(20, Run("check", "--format", "json", "--only", "GG2001").Json.Length);
        Assert.Equal(0, Warnings(Run("check", "--only", "GG1030,GG1051")));

        static int Warnings(Tool run) =>
            run.Lines.Count(line => line.Contains("warning GG2001", StringComparison.Ordinal));
    }

    [Fact]
    public void Parse_and_check_share_a_cache_but_not_the_analysis()
    {
        AddUnusedTypes(1);

        Assert.Equal("", Run("parse").Error);
        Run("check").Output.Says("GG2001");
        Assert.Equal("", Run("parse").Error);
    }

    [Fact]
    public void An_unknown_id_is_bad_usage() => Assert.Equal(2, Run("check", "--only", "GG9999").Status);

    [Fact]
    public void Sarif_has_the_rule_the_level_and_the_region()
    {
        Write("lexicon.tdl", "\nwug := noun-stme.\n");

        var log = JsonElement.Parse(Run("check", "--format", "sarif").Output);

        var run = log.GetProperty("runs")[0];
        var result = Assert.Single(run.GetProperty("results").EnumerateArray());
        var rules = run.GetProperty("tool").GetProperty("driver").GetProperty("rules");
        var place = result.GetProperty("locations")[0].GetProperty("physicalLocation");
        Assert.Equal(("2.1.0", "error"), (Text(log, "version"), Text(result, "level")));
        Assert.Equal(Text(result, "ruleId"), Text(rules[result.GetProperty("ruleIndex").GetInt32()], "id"));
        Text(place.GetProperty("artifactLocation"), "uri").Says("file:///", "/my%20%231%20100%25/lexicon.tdl");
        Assert.Equal([2, 8, 17], place.GetProperty("region").EnumerateObject().Select(item => item.Value.GetInt32()));

        static string Text(JsonElement element, string name) => element.GetProperty(name).GetString()!;
    }

    private string PathOf(string file) => _folder.PathOf(Path.Combine(Path.GetDirectoryName(Config)!, file));

    private void Write(string file, string text) => _folder.Write(PathOf(file), text);

    private void AddUnusedTypes(int count) =>
        File.AppendAllLines(PathOf("types/phrases.tdl"), Enumerable.Range(0, count).Select(i => $"dead{i} := *top*."));

    private Tool Run(string command, params string[] options) =>
        Tool.Run([command, "-g", _folder.PathOf(Config), .. options], cache: _folder.PathOf("cache"));
}
