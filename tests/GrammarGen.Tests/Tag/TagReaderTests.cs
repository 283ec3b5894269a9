using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tag;

public sealed class TagReaderTests
{
    [Fact]
    public void Every_construct_is_written_as_it_was_read()
    {
        const string Text = """
            tag 1

            start S { <mode> = ind/imp }

            pos "N.pl" = N "odd cat"

            unknown N

            template none { }
            template tree { <"+"> = +, <a b> = "x y"/"\"\\\n", interface:<i> = N.b:<i> }

            tree cost cost -0.25 modifier = (S_r@OA(cost f) N<>@NA "odd cat"<+>@SA() np#Subj! S#""* "by"#W "" PRO~)
            tree start predicative = (S@OA "A_b"! "größe") { S.t:<> = S.b:<> }
            tree n = N<>

            family f = cost start

            entry form/N 's/"odd cat" = cost { @tree, @none }
            entry ""/N = n
            default N = n

            form "3.5" = größe/"N.pl"

            """;
        var grammar = new TagText("g.tag", new MemoryFiles { ["g.tag"] = Text });
        Assert.Equal(Text, TagWriter.Write(grammar.Grammar!));
        grammar.AssertSurvivesWriting();
    }

    [Fact]
    public void Long_lists_are_wrapped()
    {
        var names = string.Join(" ", Enumerable.Repeat("tree", 100));
        var grammar = new TagText($"tree tree = (S \"a\")\nfamily f = {names}");
        Assert.All(TagWriter.Write(grammar.Grammar!).Split('\n'), line => Assert.InRange(line.Length, 0, 120));
        grammar.AssertSurvivesWriting();
    }

    [Fact]
    public void A_file_includes_others_by_relative_paths()
    {
        var files = new MemoryFiles
        {
            ["g.tag"] = "\uFEFFtag 1 ; a comment\r\ninclude \"parts/trees\"\r\n",
            ["parts/trees.tag"] = "tag 1\ninclude \"words.tag\"\ntree s = (S V<>)",
            ["parts/words.tag"] = "tag 1\nentry go/V = s",
        };
        Assert.Equal(1, new TagText("g.tag", files).Count("go"));
        Assert.Equal("GG1003 2:9, GG1001 3:9", new TagText("include \"g\"\ninclude \"none\"").Places);
    }

    [Theory]
    [InlineData("", "GG3002 1:1")]
    [InlineData("start S", "GG3002 1:1")]
    [InlineData("tag 2\nnew [ syntax ]", "GG3002 1:5")]
    public void The_version_comes_first(string text, string expected) =>
        Assert.Equal(expected, new TagText("g.tag", new MemoryFiles { ["g.tag"] = text }).Places);

    [Theory]
    [InlineData("famly f = a", "2:1", "'family'")]
    [InlineData("tree t = (S (VP V<>)", "2:20", "')' for the '(' at 2:10")]
    [InlineData("tree t = (S NP)", "2:13", "needs a mark")]
    [InlineData("tree t = (S NP!@OA)", "2:16", "only at inner nodes")]
    [InlineData("tree t = (S@XY V<>)", "2:12", "@NA")]
    [InlineData("tree t cost much = V<>", "2:13", "is a number")]
    [InlineData("tree t = (S \"a)", "2:13", "not closed")]
    [InlineData("tree t = V<> )", "2:14", "looks like: tree")]
    [InlineData("start S { <a> b }", "2:15", "An equation looks like")]
    [InlineData("start S { <a> = b", "2:17", "'}' for the '{' at 2:9")]
    [InlineData("start S { <> = b }", "2:11", "whole node")]
    [InlineData("form Mr. = mr/N", "2:8", "double quotes")]
    [InlineData("start S \e", "2:9", "control character U+001B")]
    [InlineData("entry go = t", "2:10", "looks like: entry")]
    [InlineData("selector COMPS", "2:10", "looks like: selector")]
    public void An_error_ends_only_its_statement(string statement, string place, string advice)
    {
        var grammar = new TagText(statement + "\nstart S\npos =");
        Assert.Equal($"GG3001 {place}, GG3001 4:5", grammar.Places);
        Assert.Contains(advice, grammar.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Deep_nesting_is_an_error() => Assert.Contains(
        "nodes deep",
        Assert.Single(new TagText("tree t = " + "(S ".Times(50_000)).Diagnostics).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_damaged_grammar_gives_tables_or_an_error()
    {
        var (text, random) = (TagWriter.Write(TagText.English.Grammar!), new Random(1));
        for (var i = 0; i < 200; i++)
        {
            var at = random.Next(text.Length - 10);
            var damaged = text.Remove(at, random.Next(10)).Insert(at, $"{"(){}<>\"@#~*!/=\n a"[random.Next(17)]}");
            var grammar = new TagText("g.tag", new MemoryFiles { ["g.tag"] = damaged });
            var hasError = grammar.Diagnostics.Any(found => found.Rule.Severity == Severity.Error);
            Assert.True(grammar.Tables is not null || hasError, damaged);
        }
    }
}
