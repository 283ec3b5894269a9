using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Analysis;

public class GlbInMrsTests
{
    /// <summary>As in Wambaya: 'non1' and 'non3' have two common subtypes, and no type for just those.</summary>
    private const string Types = """
        pn := *top*. non1 := pn. non3 := pn.
        2sg := non1 & non3. 2pl := non1 & non3.
        semarg := *top*. ref-ind := semarg & [ PN pn ]. event := semarg & [ TENSE pn ].
        relation := *top* & [ PRED *top*, ARG0 semarg, CARG *top* ].
        word := sign & [ KEY #key & relation, RELS <! #key !>, WANTS relation ].
        """;

    private const string Agreeing = "ARG0 ref-ind & [ PN non1 ]", Demanding = "ARG0 ref-ind & [ PN non3 ]";

    private static TinyGrammar Grammar(string noun, string wanted, string? vpm = null) => new()
    {
        Types = Types,
        Lexicon = $"""
            you := word & [ STEM < "you" >, CAT n, KEY [ {noun} ] ].
            go := word & [ STEM < "go" >, CAT v, WANTS [ {wanted} ] ].
            """,
        Rules = """
            clause := sign & [ CAT s, RELS #rels, ARGS < [ CAT n, KEY #key, RELS #rels ], [ CAT v, WANTS #key ] > ].
            """,
        Settings = "semantics-path := \"\"." + (vpm is null ? "" : " variable-property-mapping := \"v.vpm\"."),
        Files = new() { ["v.vpm"] = vpm ?? "" },
    };

    [Fact]
    public void The_message_names_the_two_types_and_the_missing_definition() => Assert.Matches(
        @"^types.tdl\(2,1\): warning GG2002: The generated type 'glbtype\d+' can show in an MRS as the property PN, "
        + @"where 'non1' \(as in 'you'\) meets 'non3' \(as in 'go'\). "
        + @"Add 'non1\+non3 := non1 & non3.' and make it a supertype of '2sg', '2pl'.$",
        Linted.Of(Grammar(Agreeing, Demanding)).Single("GG2002"));

    [Fact]
    public void The_proposed_definition_ends_the_warning() => Assert.Empty(Linted.Of(Grammar(Agreeing, Demanding) with
    {
        Types = Types + "non1+non3 := non1 & non3. 2sg :+ non1+non3. 2pl :+ non1+non3.",
    }).All("GG2002"));

    [Theory]
    [InlineData(Agreeing, Demanding, null, true)]
    [InlineData(Agreeing, Demanding, "PN : PN\n * <> *", true)]
    [InlineData(Agreeing, Demanding, "PN : PN\n 2sg <> 2sg", false)]
    [InlineData(Agreeing, Demanding, "PN : PN\n non1 <> other\n * <> *", false)]
    [InlineData(Agreeing, "ARG0 ref-ind & [ PN 2sg ]", null, false)]
    [InlineData("PRED non1", "PRED non3", null, true)]
    [InlineData("CARG non1", "CARG non3", null, true)]
    [InlineData("PRED non1 & non3", "CARG string", null, true)]
    [InlineData("PRED non1", "CARG non3", null, false)]
    public void A_warning_is_given_just_where_the_MRS_prints_the_type(
        string noun, string wanted, string? vpm, bool shows)
    {
        var linted = Linted.Of(Grammar(noun, wanted, vpm));
        var mrs = Assert.Single(linted.NewParser().Parse("you go").Readings).Mrs.ToString();

        Assert.Equal(shows, mrs.Contains("glbtype", StringComparison.Ordinal));
        Assert.Equal(shows ? "2sg" : "", linted.Subjects("GG2002"));
    }

    [Fact]
    public void Values_of_different_properties_do_not_meet() =>
        Assert.Empty(Linted.Of(Grammar(Agreeing, "ARG0 event & [ TENSE non3 ]")).All("GG2002"));

    [Fact]
    public void The_predicates_of_two_words_do_not_meet() => Assert.Empty(Linted.Of(Grammar("", "") with
    {
        Lexicon = "a := word & [ KEY.PRED non1 ]. b := word & [ KEY.PRED non3 ].",
    }).All("GG2002"));

    [Theory]
    [InlineData("* <> *", "ab1")]
    [InlineData("* >> u", "")]
    public void A_sort_shows_if_the_VPM_passes_it_on(string vpm, string found) =>
        Assert.Equal(found, Linted.Of(Grammar("ARG0 a", "ARG0 b", vpm) with
        {
            Types = Types + "a := semarg. b := semarg. ab1 := a & b. ab2 := a & b.",
        }).Subjects("GG2002"));
}
