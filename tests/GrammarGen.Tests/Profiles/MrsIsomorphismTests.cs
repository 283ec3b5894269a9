using GrammarGen.Host.Profiles;
using GrammarGen.Mrs;

namespace GrammarGen.Tests.Profiles;

public class MrsIsomorphismTests
{
    private const string KimSleeps = """
        [ LTOP: h0 INDEX: e2 [ e TENSE: pres SF: prop ]
          RELS: < [ named<0:3> LBL: h4 ARG0: x3 CARG: "Kim" ] [ _sleep_v<4:10> LBL: h1 ARG0: e2 ARG1: x3 ] >
          HCONS: < h0 qeq h1 > ICONS: < e2 topic x3 > ]
        """;

    [Fact]
    public void Names_order_spans_and_the_spelling_of_predicates_do_not_count() => Assert.True(Same(KimSleeps, """
        [ TOP: h9 INDEX: e1 [ e SF: prop TENSE: pres TENSE: pres ]
          RELS: < [ "_Sleep_v_rel" LBL: h7 ARG1: x5 ARG0: e1 ] [ named_rel LBL: h2 CARG: "Kim" ARG0: x5 ] >
          HCONS: < h9 qeq h7 > ICONS: < e1 topic x5 > ]
        """));

    [Theory]
    [InlineData("_sleep_v", "_snore_v")]
    [InlineData("x3", "i3")]
    [InlineData("pres", "past")]
    [InlineData(" SF: prop", "")]
    [InlineData("Kim", "kim")]
    [InlineData("ARG1: x3", "ARG2: x3")]
    [InlineData("ARG1: x3", "ARG1: x8")]
    [InlineData("qeq h1", "qeq h4")]
    [InlineData("h0 qeq h1", "h0 qeq h1 h0 qeq h1")]
    [InlineData("topic", "focus")]
    [InlineData("e2 topic x3", "x3 topic e2")]
    [InlineData("LTOP: h0", "LTOP: h1")]
    [InlineData("LTOP: h0", "")]
    [InlineData("INDEX: e2", "INDEX: e8")]
    public void All_else_counts(string part, string replacement) =>
        Assert.False(Same(KimSleeps, KimSleeps.Replace(part, replacement, StringComparison.Ordinal)));

    [Fact]
    public void Structures_that_look_alike_from_each_variable_are_told_apart()
    {
        Assert.False(Same(Cycles(6, 6), Cycles(3, 3, 6)));
        Assert.True(Same(Cycles(6, 3, 3), Cycles(3, 3, 6)));
    }

    [Fact]
    public void Duplicates_count_in_a_bag()
    {
        MrsStructure a = SimpleMrsReader.Read(KimSleeps), b = SimpleMrsReader.Read(Cycles(2));

        var comparison = MrsBagComparison.Compare([a, a, b], [b, a, b]);

        Assert.Equal(2, comparison.Shared);
        Assert.Equal([a], comparison.Missing);
        Assert.Equal([b], comparison.Extra);
        Assert.True(MrsBagComparison.Compare([a, a, b], [a, b, a]).AreEqual);
    }

    private static bool Same(string left, string right) =>
        MrsIsomorphism.AreIsomorphic(SimpleMrsReader.Read(left), SimpleMrsReader.Read(right));

    private static string Cycles(params int[] lengths) => "[ RELS: < " + string.Concat(
        lengths.SelectMany((length, cycle) => Enumerable.Range(0, length).Select(
            i => $"[ next LBL: h0 ARG1: x{cycle + 1}{i} ARG2: x{cycle + 1}{(i + 1) % length} ] "))) + "> ]";
}
