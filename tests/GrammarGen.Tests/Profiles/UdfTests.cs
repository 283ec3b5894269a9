using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Profiles;

public class UdfTests
{
    [Fact]
    public void What_is_read_is_written_the_same()
    {
        const string Text = """(3 s -1.500000 0 2 (1 a 0.000000 0 1 ("\"a\\")) (2 b 0.000000 1 2 ("(b)")))""";

        Assert.Equal(Text, UdfReader.Read(Text).ToString());
    }

    [Fact]
    public void Roots_tokens_and_head_marks_are_passed_over() => Assert.Equal(
        """(2 np 0.000000 0 2 (1 ny 0.000000 0 2 ("new york")))""",
        UdfReader.Read("""(root (2 np 0 0 2 (1 ^ny@name 0 0 2 ("new" 7 "token [ +FORM \")\" ]") ("york"))))""")
            .ToString());

    [Theory]
    [InlineData("(1 a 0 0 1)")]
    [InlineData("(1 a 0 zero 1 (\"a\"))")]
    [InlineData("(1 a 0 0 1 (\"a\")")]
    [InlineData("(1 a 0 0 1 (\"a\") (2 b 0 0 1 (\"b\")))")]
    public void A_malformed_derivation_is_an_error(string text) =>
        Assert.Throws<FormatException>(() => UdfReader.Read(text));

    [Fact]
    public void Endless_nesting_is_an_error() =>
        Assert.Throws<FormatException>(() => UdfReader.Read("(1 a 0 0 1 ".Times(500_000)));
}
