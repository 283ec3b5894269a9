using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tdl;

public class IncludeTests
{
    [Fact]
    public void An_included_file_is_read_in_place_and_in_the_environment_around_it()
    {
        var loaded = Loaded.Tdl(
            """
            a := x.
            :begin :type.
              :BEGIN :instance :status Lex-Rule. :include "h". :end :instance.
              c := x.
            :end :type.
            :begin :instance. :include "h". :end :instance.
            """,
            ("h.tdl", "b := x."));
        Assert.Equal(
            [("a", true, null), ("b", false, "lex-rule"), ("c", true, null), ("b", false, null)],
            loaded.Clean().Tdl.Definitions.Select(d => (d.Name, d.Environment.IsType, d.Environment.Status)));
    }

    [Fact]
    public void A_path_is_relative_to_the_including_file_and_gets_the_default_extension()
    {
        var loaded = Loaded.Tdl(
            """:include "sub\a". :include "./v1.2". :include "rules.mtr".""",
            ("sub/a.tdl", """:include "../../up/b.tdl"."""),
            ("../up/b.tdl", "b := x."),
            ("v1.2.tdl", "c := x."),
            ("rules.mtr", "d := x."));
        Assert.Equal(
            ["../up/b.tdl", "v1.2.tdl", "rules.mtr"], loaded.Clean().Tdl.Definitions.Select(d => d.Location.File));
    }

    [Fact]
    public void A_missing_file_is_reported_where_it_is_named()
    {
        var loaded = Loaded.Tdl(":include \"gone\". a := x.");
        Assert.Equal(["GG1001 g.tdl:1:10"], loaded.Findings);
        Assert.Equal(["a"], loaded.Names);
    }

    [Fact]
    public void A_cycle_is_shown_whole()
    {
        var loaded = Loaded.Tdl(":include \"h\".", ("h.tdl", ":include \"g\"."));
        Assert.Equal(["GG1003 h.tdl:1:10"], loaded.Findings);
        Assert.Contains("g.tdl -> h.tdl -> g.tdl", loaded.Diagnostics[0].Message);
    }

    [Theory]
    [InlineData(1000, ":include \"{0}\".")]
    [InlineData(50, ":include \"{0}\". :include \"{0}\".")]
    public void Includes_without_end_are_cut_off(int count, string text)
    {
        var chain = Enumerable.Range(0, count).Select(i => ($"{i}.tdl", text.Replace("{0}", $"{i + 1}")));
        var loaded = Loaded.Tdl(":include \"0\".", [.. chain, ($"{count}.tdl", "")]);
        Assert.Equal("GG1004", Assert.Single(loaded.Diagnostics).Rule.Id);
    }
}
