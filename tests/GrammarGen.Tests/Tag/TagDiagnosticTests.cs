using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tag;

public sealed class TagDiagnosticTests
{
    // A test's own statements start in line 4.
    private const string Sound = "tree s = (S V<>)\nentry go/V = s\n";

    [Theory]
    [InlineData("tree t = (S \"a\" VP*)", "GG3101 4:17")]
    [InlineData("tree t = (S NP!)", "GG3102 4:1")]
    [InlineData("tree t = (S A<> B<>)", "GG3103 4:17")]
    [InlineData("tree t = (S \"a\" S* S*)", "GG3103 4:20")]
    [InlineData("tree t = (S A<+>)", "GG3103 4:13")]
    [InlineData("tree t = \"a\"", "GG3103 4:10")]
    [InlineData("tree t = (S \"a\") { S:<f> = x, S:<f> = y }", "GG3104 4:31")]
    [InlineData("tree t = (S@NA \"a\") { S.t:<f> = x, S.b:<f> = y }", "GG3104 4:36")]
    [InlineData("tree t = (S \"a\") { S:<f> = S:<f g> }", "GG3104 4:20")]
    [InlineData("entry do/V = s { <f> = x, <f> = y }", "GG3104 4:1")]
    [InlineData("tree t = (S \"a\") { NP:<f> = x }", "GG3105 4:20")]
    [InlineData("entry do/V = s { NP:<f> = x }", "GG3105 4:1")]
    [InlineData("entry do/V = s none", "GG3106 4:16")]
    [InlineData("family f = none", "GG3106 4:12")]
    [InlineData("tree t = (S@SA(none) \"a\")", "GG3106 4:16")]
    [InlineData("tree t = (S A<>)", "GG3107 4:1")]
    [InlineData("form x = go/V { @none }", "GG3108 4:17")]
    [InlineData("template a { @a }\nform x = go/V { @a }", "GG3108 4:14")]
    [InlineData("entry do/N = s", "GG3109 4:1")]
    [InlineData("entry do/V up/P = s", "GG3109 4:1")]
    [InlineData("start Q", "GG3110 4:1")]
    [InlineData("form x = go/W", "GG3111 4:1")]
    [InlineData("unknown W", "GG3111 4:9")]
    [InlineData("tree s = (S V<>)", "GG1102 4:1")]
    public void A_fault_is_reported_at_its_place(string statements, string expected) =>
        Assert.Equal(expected, new TagText(Sound + statements).Places);

    [Fact]
    public void A_tree_has_a_limited_size() => Assert.Equal(
        "GG1109 4:1", new TagText($"{Sound}tree t = (S{" \"a\"".Times(250)})").Places);
}
