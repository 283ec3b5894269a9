using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Analysis;

/// <summary>The lints on what rules and entries can do for each other.</summary>
public class RuleLintTests
{
    private static readonly TinyGrammar Base = new()
    {
        Types = "p := cat. q := cat. x := sign & [ L list, F bool, G bool, DTR *top* ].",
        Lexicon = """dog := x & [ STEM < "dog" >, CAT n, L < n, n >, F +, G + ].""",
    };

    private static string Unary(string name, string mother, string daughter) =>
        $"{name} := x & [ {mother}, ARGS < x & [ {daughter} ] > ].\n";

    [Fact]
    public void Rules_that_only_feed_each_other_are_unfed()
    {
        var linted = Linted.Of(Base with
        {
            Rules = Unary("second", "CAT s", "CAT v") + Unary("first", "CAT v", "CAT n")
                + Unary("pq", "CAT p", "CAT q") + "qp := x & [ CAT q, ARGS < [ CAT n ], [ CAT p ] > ].",
        });

        Assert.Equal("pq qp", linted.Subjects("GG2006"));
        Assert.Equal(
            "The rule 'qp' never applies: only rules that never apply, such as 'pq', can make its daughter 2.",
            linted.All("GG2006")[1].Message);
    }

    [Fact]
    public void A_lexical_rule_feeds_any_rule_and_is_fed_by_no_phrase() => Assert.Equal("late", Linted.Of(Base with
    {
        LexicalRules = "verbal := %suffix (* s) x & [ CAT v, ARGS < [ CAT n ] > ]." + Unary("late", "CAT p", "CAT s"),
        Rules = Unary("clause", "CAT s", "CAT v"),
    }).Subjects("GG2006"));

    [Fact]
    public void A_generic_entry_feeds_a_rule() => Assert.Equal("", Linted.Of(Base with
    {
        Top = ":begin :instance :status generic-lex-entry. unknown := x & [ CAT v ]. :end :instance.",
        Rules = Unary("clause", "CAT s", "CAT v"),
    }).Subjects("GG2006"));

    [Fact]
    public void Entries_that_no_rule_or_root_takes_are_each_reported() => Assert.Equal("run walk", Linted.Of(Base with
    {
        Lexicon = """
            run := x & [ STEM < "run" >, CAT v ]. go := x & [ STEM < "go" >, CAT v ].
            walk := x & [ STEM < "walk" >, CAT v ].
            dog := x & [ STEM < "dog" >, CAT n ]. yes := x & [ STEM < "yes" >, CAT s ].
            """,
        LexicalRules = Unary("plural", "CAT p", "CAT n"),
        Rules = Unary("command", "CAT s", """CAT v, STEM < "go" >"""),
    }).Subjects("GG2008"));

    [Theory]
    [InlineData("CAT n", "CAT n", "r")]
    [InlineData("CAT n, L < v . #l >", "CAT n, L #l", "r")]
    [InlineData("CAT n, F #g, G #f", "CAT n, F #f & +, G #g", "r")]
    [InlineData("CAT n, F -", "CAT n, F +", "")]
    [InlineData("CAT n, F #g, G -", "CAT n, F +, G #g", "")]
    [InlineData("CAT n, L #l", "CAT n, L < n . #l >", "")]
    [InlineData("CAT n, F #f, G #f", "CAT n, F +, G #f & -", "")]
    [InlineData("CAT p", "CAT p", "")]
    public void A_rule_is_endless_if_it_never_runs_out(string mother, string daughter, string found)
    {
        var rule = Unary("r", mother, daughter);

        Assert.Equal(found, Linted.Of(Base with { Rules = rule }).Subjects("GG2007"));
        Assert.Equal(found, Linted.Of(Base with { LexicalRules = rule }).Subjects("GG2007"));
    }

    [Fact]
    public void Spelling_ends_a_lexical_rule() => Assert.Equal("", Linted.Of(
        Base with { LexicalRules = "r := %suffix (* s) x & [ CAT n, ARGS < [ CAT n ] > ]." }).Subjects("GG2007"));

    [Fact]
    public void A_cycle_is_reported_once_at_the_rule_where_a_sign_enters() => Assert.Equal(
        "rules.tdl(2,1): warning GG2007: The rule 'nv' can feed itself for ever by way of 'vp', 'pn', "
        + "starting from the entry 'dog'.",
        Linted.Of(Base with
        {
            Rules = Unary("pn", "CAT n", "CAT p") + Unary("nv", "CAT v", "CAT n") + Unary("vp", "CAT p", "CAT v"),
        }).Single("GG2007"));

    [Fact]
    public void A_rule_on_phrases_that_appends_to_a_list_keeps_growing() => Assert.EndsWith(
        "starting from a mother of 'pair'; the sign keeps growing.",
        Linted.Of(Base with
        {
            Rules = "pair := x & [ CAT v, ARGS < [ CAT n ], [ CAT n ] > ]."
                + Unary("r", "CAT v, RELS [ LIST #l, LAST #end ]", "CAT v, RELS [ LIST #l, LAST < n . #end > ]"),
        }).Single("GG2007"));

    [Theory]
    [InlineData("r := x & [ CAT v, L #l, ARGS < [ CAT v, L < n . #l > ] > ].")]
    [InlineData("r := x & [ CAT v, L #l, DTR #d, ARGS < #d & [ CAT v, L < n . #l > ] > ].")]
    [InlineData("r := x & [ CAT v, RELS.LIST #l, ARGS < [ CAT v, RELS.LIST < n . #l > ] > ].")]
    public void A_rule_that_uses_up_a_list_of_a_phrase_is_not_endless(string rule) => Assert.Equal("", Linted.Of(
        Base with { Rules = "pair := x & [ CAT v, L #l, ARGS < [ CAT n, L #l ], [ CAT n ] > ]." + rule })
        .Subjects("GG2007"));

    [Theory]
    [InlineData("", "")]
    [InlineData(", ...", "r")]
    public void A_long_list_runs_out_and_an_open_one_does_not(string end, string found) =>
        Assert.Equal(found, Linted.Of(Base with
        {
            Lexicon = $"""w := x & [ STEM < "w" >, L < {string.Join(", ", Enumerable.Repeat("n", 60))}{end} > ].""",
            Rules = Unary("r", "L #l", "L < n . #l >"),
        }).Subjects("GG2007"));
}
