using System.Text.Json;
using System.Xml.Linq;
using GrammarGen.Host.Profiles;
using GrammarGen.Host.Semantics;
using GrammarGen.Mrs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Mrs;

public sealed class SemanticFormatTests
{
    private const string Constant = "say \"hi\" \\ <&>";

    // "Nearly all cats try to sleep"
    private static readonly MrsStructure Cats = SimpleMrsReader.Read("""
        [ LTOP: h0 INDEX: e2 [ e TENSE: pres ]
          RELS: < [ _nearly_x<0:6> LBL: h4 ARG0: e5 ARG1: u6 ] [ _all_q LBL: h4 ARG0: x3 RSTR: h7 BODY: h8 ]
                  [ "_Cat_n_1_rel" LBL: h9 ARG0: x3 ] [ _try_v LBL: h1 ARG0: e2 ARG1: x3 ARG2: h10 ]
                  [ _sleep_v LBL: h10 ARG0: e11 ARG1: x3 ] >
          HCONS: < h0 qeq h1 h7 qeq h9 > ]
        """);

    private static readonly MrsStructure Odd = SimpleMrsReader.Read("""
        [ LTOP: h0 RELS: < [ "_look up_v" LBL: h0 ARG0: e1 ] [ "a:b" LBL: h2 ARG0: x3 CARG: "say \"hi\" \\ <&>" ] > ]
        """);

    [Fact]
    public void DMRS_links_arguments_scopes_and_shared_labels() => Assert.Equal(
        "dmrs { [top=10003 index=10003] 10000 [_nearly_x<0:6> e]; 10001 [_all_q]; 10002 [_cat_n_1 x]; "
        + "10003 [_try_v e TENSE=pres]; 10004 [_sleep_v e]; 10001:RSTR/H -> 10002; 10003:ARG1/NEQ -> 10002; "
        + "10003:ARG2/HEQ -> 10004; 10004:ARG1/NEQ -> 10002; 10000:MOD/EQ -> 10001; }",
        GraphText.Write(Dmrs.Of(Cats)));

    [Fact]
    public void EDS_binds_variables_and_joins_predicate_modifiers() => Assert.Equal(
        "{e2: e5:_nearly_x<0:6>{e}[ARG1 _1] _1:_all_q[BV x3] x3:_cat_n_1{x}[] "
        + "e2:_try_v{e TENSE pres}[ARG1 x3, ARG2 e11] e11:_sleep_v{e}[ARG1 x3]}",
        GraphText.Write(Eds.Of(Cats)));

    [Fact]
    public void JSON_keeps_odd_predicates_and_constants()
    {
        var relations = JsonElement.Parse(SemanticsJson.Write(Odd)).GetProperty("relations");
        var dmrs = JsonElement.Parse(SemanticsJson.Write(Dmrs.Of(Odd))).GetProperty("nodes");
        var eds = JsonElement.Parse(SemanticsJson.Write(Eds.Of(Odd))).GetProperty("nodes");

        AssertOdd("predicate", relations[0], relations[1], relations[1].GetProperty("arguments").GetProperty("CARG"));
        AssertOdd("predicate", dmrs[0], dmrs[1], dmrs[1].GetProperty("carg"));
        AssertOdd("label", eds.GetProperty("e1"), eds.GetProperty("x3"), eds.GetProperty("x3").GetProperty("carg"));

        static void AssertOdd(string key, JsonElement first, JsonElement second, JsonElement constant) => Assert.Equal(
            ("_look up_v", "a:b", Constant),
            (first.GetProperty(key).GetString(), second.GetProperty(key).GetString(), constant.GetString()));
    }

    [Fact]
    public void XML_keeps_odd_predicates_and_constants()
    {
        var mrs = XElement.Parse(MrsXml.Write(Odd));

        Assert.Equal(["_look up_v", "a:b"], mrs.Elements("ep").Select(ep => ep.Elements().First().Value));
        Assert.Equal(Constant, mrs.Descendants("constant").Single().Value);
        Assert.Contains("""<realpred lemma="cat" pos="n" sense="1"/>""", MrsXml.Write(Cats), StringComparison.Ordinal);
    }

    [Fact]
    public void The_notations_of_DMRS_and_EDS_escape_what_they_cannot_quote()
    {
        Assert.Equal(
            """dmrs { [top=10000] 10000 [_look%20up_v e]; 10001 [a%3ab("say \"hi\" \\ <&>") x]; }""",
            GraphText.Write(Dmrs.Of(Odd)));
        Assert.Equal(
            """{e1: e1:_look%20up_v{e}[] x3:a%3ab("say \"hi\" \\ <&>"){x}[]}""", GraphText.Write(Eds.Of(Odd)));
    }

    [Theory]
    [InlineData("mrs-json", "{\"top\":\"h0\"")]
    [InlineData("mrs-xml", "<mrs>")]
    [InlineData("dmrs", "dmrs {")]
    [InlineData("dmrs-json", "{\"top\":1000")]
    [InlineData("eds", "{e")]
    [InlineData("eds-json", "{\"top\":\"e")]
    public void Parse_prints_a_line_for_a_reading(string format, string start) => Assert.Collection(
        Tool.Run(["parse", "-g", EnglishGrammar.Config, "--format", format], "dogs bark").Lines,
        line => Assert.StartsWith(start, line, StringComparison.Ordinal),
        Assert.Empty);
}
