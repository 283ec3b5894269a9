using GrammarGen.Host.Profiles;
using GrammarGen.Mrs;

namespace GrammarGen.Tests.Profiles;

public class SimpleMrsTests
{
    [Theory]
    [InlineData("[ RELS: < > HCONS: < > ]")]
    [InlineData("[ LTOP: h0 INDEX: e2 [ e TENSE: past ] RELS: < [ _rain_v<0:4> LBL: h1 ARG0: e2 ]  "
        + "[ \"_now_a_rel\"<-1:-1> LBL: h1 ARG1: e2 ] > HCONS: < h0 qeq h1 > ICONS: < e2 focus x3 [ x NUM: sg ] > ]")]
    [InlineData("""[ RELS: < [ named<0:1> LBL: h1 CARG: "a \"b\" \\ ]" ] > HCONS: < > ICONS: < > ]""")]
    public void What_is_read_is_written_the_same(string text) =>
        Assert.Equal(text, SimpleMrsReader.Read(text).ToString());

    [Theory]
    [InlineData("_ad hoc_a", "\"_ad hoc_a\"")]
    [InlineData("_3:30_n", "\"_3:30_n\"")]
    [InlineData("_<_n", "\"_<_n\"")]
    [InlineData("_dog_n", "_dog_n")]
    public void A_predicate_is_quoted_if_it_could_not_be_read_back(string predicate, string written) => Assert.Equal(
        $"[ {written}<0:1> LBL: h1 ]",
        new Predication(predicate, false, new MrsVariable("h", 1, []), [], 0, 1).ToString());

    [Fact]
    public void The_newer_syntax_is_read()
    {
        var mrs = SimpleMrsReader.Read(
            """[ <0:4> "3:30" TOP: h0 RELS: < [ _3:30_n<@1> "3:30" LBL: h1 ARG0: x2 ARG1: x2 [ x NUM: sg ] ] > ]""");

        Assert.Equal(
            """[ LTOP: h0 RELS: < [ "_3:30_n"<-1:-1> LBL: h1 ARG0: x2 [ x NUM: sg ] ARG1: x2 ] > HCONS: < > ]""",
            mrs.ToString());
    }

    [Theory]
    [InlineData("", "expected '[', found the end of the text at character 1")]
    [InlineData("[ LTOP: top ]", "'top' is not a variable at character 12")]
    [InlineData("[ RELS: < [ \"a LBL: h1 ] > ]", "expected '\"', found the end of the text at character 29")]
    [InlineData("[ RELS: < [ a ARG0: x1 ] > ]", "expected LBL at character 20")]
    [InlineData("[ ] ]", "expected the end of the text, found ']' at character 5")]
    public void An_error_says_what_and_where(string text, string message) =>
        Assert.Equal(message, Assert.Throws<FormatException>(() => SimpleMrsReader.Read(text)).Message);
}
