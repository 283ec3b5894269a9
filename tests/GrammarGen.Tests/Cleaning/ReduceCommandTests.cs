using System.Text;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Cleaning;

public sealed class ReduceCommandTests : IDisposable
{
    private const string Kept = "; naïve\nword := sign & [ AGR *top* ]. a := *top*.\t b := *top*.\n\n; about é\n";
    private const string Dead =
        "  dead := a & ; inside. \n [ F.FIRST < \"é. ]\" . list > ] #| . |#\n\"\"\"doc.\"\"\". \n";
    private const string After = "ab := a & b.  ; stays";

    private readonly TemporaryFolder _folder = new();

    public ReduceCommandTests()
    {
        SpringCleaningTests.Agreement.Sources().WriteTo(_folder.PathOf("g"));
        _folder.Write("g/types.tdl", Kept + Dead + After);
    }

    private string Config => _folder.PathOf("g/config.tdl");

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("iso-8859-1", false, "\r\n")]
    public void All_but_the_unused_types_stays_byte_for_byte(string name, bool hasMark, string newLine)
    {
        var encoding = Encoding.GetEncoding(name);
        _folder.Write("g/types.tdl", Bytes(Kept + Dead + After));

        var run = Tool.Run(["clean", "-g", Config, "-o", Out]);

        Assert.Equal((0, Path.Combine(Out, "config.tdl")), (run.Status, run.Lines[^1]));
        Assert.Equal(Bytes(Kept + After), File.ReadAllBytes(Path.Combine(Out, "types.tdl")));
        Assert.Equal(Bytes(Kept + Dead + After), File.ReadAllBytes(_folder.PathOf("g/types.tdl")));
        Assert.Contains("types.tdl\t6\tdead\tdefinition", File.ReadAllLines(Path.Combine(Out, "removed-types.tsv")));
        Assert.Contains("types.tdl: removed 1 type", run.Lines);

        byte[] Bytes(string text) =>
        [
            .. hasMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes($"; -*- coding: {name} -*-\n{text}".Replace("\n", newLine, StringComparison.Ordinal)),
        ];
    }

    [Theory]
    [InlineData("clean")]
    [InlineData("compress")]
    public void The_copy_parses_wherever_the_files_lie(string command)
    {
        _folder.Write("g/ace/version.lsp", "1");
        var config = _folder.Write("g/ace/config.tdl", """:include "../../g/config.tdl". version := "version.lsp".""");

        var copy = Tool.Run([command, "-g", config, "-o", Out]).Lines[^1];
        Directory.Delete(_folder.PathOf("g"), recursive: true);

        Assert.Equal(_folder.PathOf("out/g/ace/config.tdl"), copy);
        Assert.Equal("1\tx y\n", Tool.Run(["parse", "-g", copy, "--count"], "x y").Output);
        Assert.True(File.Exists(_folder.PathOf("out/g/ace/version.lsp")));
    }

    [Fact]
    public void In_place_keeps_a_copy_of_each_file_and_writes_over_no_older_copy()
    {
        _folder.Write("g/types.tdl.orig", "older");

        var run = Tool.Run(["clean", "-g", Config, "--in-place"]);

        Assert.Equal((0, Config), (run.Status, run.Lines[^1]));
        Assert.Equal(
            [Kept + After, "older", Kept + Dead + After],
            ((string[])["", ".orig", ".orig.2"]).Select(end => File.ReadAllText(_folder.PathOf("g/types.tdl" + end))));
        Assert.StartsWith("0 of ", Tool.Run(["clean", "-g", Config, "--in-place"]).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Silenced_types_go_only_on_request()
    {
        _folder.Write("g/types.tdl", Kept + Dead + After + "\n; grammargen: disable-file");

        Assert.DoesNotContain("types.tdl: removed 1 type", Tool.Run(["clean", "-g", Config, "-o", Out]).Lines);
        Assert.Contains("types.tdl: removed 1 type", Tool.Run(["clean", "-g", Config, "-o", Out + "2", "--all"]).Lines);
    }

    [Theory]
    [InlineData("clean")]
    [InlineData("compress")]
    public void The_folder_of_the_originals_is_refused(string command)
    {
        var run = Tool.Run([command, "-g", Config, "-o", _folder.PathOf("g")]);

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains("is not written over", run.Error, StringComparison.Ordinal);
        Assert.Equal(Kept + Dead + After, File.ReadAllText(_folder.PathOf("g/types.tdl")));
    }

    [Fact]
    public void A_file_that_a_copy_would_not_read_is_refused()
    {
        var config = _folder.Write("config.tdl", $":include \"{Config}\".");

        var run = Tool.Run(["clean", "-g", config, "-o", Out]);

        Assert.Contains("is named by an absolute path", run.Error, StringComparison.Ordinal);
        Assert.Equal((1, 1), (run.Status, Directory.GetDirectories(_folder.Root).Length));
    }

    [Fact]
    public void A_constraint_that_cannot_be_spelt_where_it_is_pushed_is_refused()
    {
        _folder.Write(
            "g/basics.tdl", File.ReadAllText(_folder.PathOf("g/basics.tdl")) + "\nhan := sign & [ H \"字\" ].");
        _folder.Write("g/types.tdl", "; -*- coding: latin-1 -*-\nword := han & [ AGR *top* ]. a := *top*. b := *top*.");

        var run = Tool.Run(["compress", "-g", Config, "-o", Out]);

        Assert.Contains("cannot be edited in its encoding", run.Error, StringComparison.Ordinal);
        Assert.Equal((1, false), (run.Status, Directory.Exists(Out)));
    }

    [Fact]
    public void Clean_needs_one_destination() => Assert.Equal(
        (2, 2),
        (Tool.Run(["clean", "-g", Config]).Status, Tool.Run(["clean", "-g", Config, "-o", Out, "--in-place"]).Status));
}
