using GrammarGen.Mrs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Mrs;

public class VpmTests
{
    private const string Mapping = """
        event <> e  ; sorts come first
        ref-ind == x
        handle << h

        png.pn : PERS NUM
          1SG <> 1 sg
          1per <> 1 !
          * >> ! !

        E.TENSE : TENSE
          past <= never
          tense => untensed
          * <> *
          [event] >> none

        PERF PROG : ASPECT
          + ! <> perfect
          + + <> both
        """;

    [Theory]
    [InlineData("event", "e")]
    [InlineData("state", "e")]
    [InlineData("ref-ind", "x")]
    [InlineData("conj-ind", "conj-ind")]
    [InlineData("handle", "handle")]
    public void A_sort_is_that_of_the_first_forward_rule_or_else_the_type(string type, string sort) =>
        Assert.Equal(sort, Read().MapSort(type, Subsumes));

    [Theory]
    [InlineData("ref-ind", "PNG.PN=1sg", "PERS=1 NUM=sg")]
    [InlineData("ref-ind", "PNG.PN=1pl", "PERS=1")]
    [InlineData("ref-ind", "PNG.PN=pn OTHER=x", "")]
    [InlineData("event", "E.TENSE=tense", "TENSE=untensed")]
    [InlineData("event", "E.TENSE=past", "TENSE=past")]
    [InlineData("state", "", "TENSE=none")]
    [InlineData("ref-ind", "PERF=+", "ASPECT=perfect")]
    [InlineData("ref-ind", "PROG=+ PERF=+", "ASPECT=both")]
    public void Only_what_a_rule_maps_is_kept(string type, string properties, string mapped)
    {
        var given = properties.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(p => KeyValuePair.Create(p.Split('=')[0], p.Split('=')[1]));
        var result = Read().MapProperties(type, [.. given], Subsumes);
        Assert.Equal(mapped, string.Join(" ", result.Select(p => $"{p.Key}={p.Value}")));
    }

    [Fact]
    public void Every_malformed_line_is_reported() => Assert.Equal(
        ["GG1040 v.vpm:1:1", "GG1040 v.vpm:2:1", "GG1040 v.vpm:4:1", "GG1040 v.vpm:5:1"],
        Load("a b\na b <> c\nA : B C\na <> b\na <> b *").Findings);

    private static Loaded Load(string text) => Loaded.With("variable-property-mapping := v.vpm.", ("v.vpm", text));

    /// <summary>The mapping after a trip through its binary form.</summary>
    private static Vpm Read()
    {
        using var stream = new MemoryStream();
        Load(Mapping).Clean().Vpm!.Write(new BinaryWriter(stream));
        stream.Position = 0;
        return Vpm.Read(new BinaryReader(stream));
    }

    private static bool Subsumes(string general, string specific) => general == specific
        || (general, specific) is ("event", "state") or ("ref-ind", "conj-ind") or ("1per", "1pl") or ("tense", "past");
}
