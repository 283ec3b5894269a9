using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Explaining;

public sealed class RuleExplanationTests
{
    private static readonly TinyGrammar Agreement = new()
    {
        Types = """
            agr := *top*. third := agr. sg := agr. pl := agr. third-sg := third & sg. third-pl := third & pl.
            sign :+ [ AGR agr ].
            noun := sign & [ CAT n, AGR third ].
            """,
        Lexicon = """
            dog := noun & [ STEM < "dog" >, AGR sg ].
            bark := sign & [ STEM < "bark" >, CAT v, AGR pl ].
            """,
        Rules = """
            np := sign & [ CAT n, AGR #a, ARGS < noun & [ AGR #a ] > ].
            clause := sign & [ CAT s, ARGS < [ CAT n, AGR #a ], [ CAT v, AGR #a ] > ].
            """,
    };

    [Fact]
    public void A_meet_is_followed_through_the_derivation_to_both_of_its_lines()
    {
        string output = Agreement.Explain("--rule", "clause", "(np (dog))", "(bark)");

        output.Says("clause does not unify", "at AGR of daughter", "'third-sg' is the meet of");
        output.Says("'third' comes from noun, by way of np, types.tdl:3:29");
        output.Says("'sg' comes from dog, lexicon.tdl:1:37", "1 | dog := noun", $"| {new string(' ', 36)}^^\n");
        output.Says("'pl' comes from bark, lexicon.tdl:2:46");
    }

    [Fact]
    public void A_type_that_only_a_feature_implies_is_blamed_on_that_feature() => new TinyGrammar
    {
        Types = "n :+ [ CASE bool ].",
        Lexicon = """he := sign & [ STEM < "he" >, CAT.CASE + ].""",
    }.Explain("--unify", "root", "(he)").Says("at CAT:", "'n', which introduces CASE, comes from he, lexicon.tdl:1:31");

    [Fact]
    public void A_clash_in_the_constraint_of_a_common_subtype_names_that_type() => new TinyGrammar
    {
        Types = "a := sign. b := sign. ab := a & b & [ CAT v ].",
        Roots = "root := a & [ CAT n ].",
    }.Explain("--unify", "root", "b").Says("at CAT:", "'n' comes from root", "'v' comes from ab");

    [Fact]
    public void A_cycle_is_shown_with_its_coreferences() => new TinyGrammar
    {
        Types = "sign :+ [ A list, B list ].",
        Lexicon = """w := sign & [ STEM < "w" >, A #x, B #x ].""",
        Rules = "r := sign & [ A #y, ARGS < [ A #y, B.REST #y ] > ].",
    }.Explain("--rule", "r", "w").Says("the result is cyclic: A.REST is A again", "rules.tdl:1:17", "lexicon.tdl:1:31");

    [Theory]
    [InlineData("the", "dog")]
    [InlineData("the dog", "barks")]
    [InlineData("(specifier-head the (plural-noun dog))", "(plain-verb (bark))")]
    [InlineData("determiner-word", "singular-noun")]
    [InlineData("""(root (1 kim 0.0 0 1 ("Kim")))""", "\"sleeps\"")]
    public void A_daughter_is_text_a_name_or_a_derivation(string left, string right) =>
        Explained.English("--rule", "specifier-head", left, right).Output.Says("specifier-head unifies");

    [Fact]
    public void Equal_clashes_are_shown_once() => new TinyGrammar
    {
        Lexicon = """dog-1 := sign & [ STEM < "dog" >, CAT n ]. dog-2 := sign & [ STEM < "dog" >, CAT n ].""",
        Rules = "command := sign & [ CAT s, ARGS < [ CAT v ] > ].",
    }.Explain("--rule", "command", "dog").Says("in any of 2 ways", "The same stops 1 other attempt.");

    [Fact]
    public void A_derivation_that_fails_in_itself_is_the_answer() =>
        Explained.English("--rule", "specifier-head", "the", "(plural-noun (bark))").Output
            .Says("plural-noun does not unify with its daughters in the derivation");

    [Fact]
    public void A_spelling_rule_points_to_its_patterns() => Explained.English("--rule", "plural-noun", "dog").Output
        .Says("plural-noun unifies", "match a pattern at inflection.tdl:");

    [Fact]
    public void Types_without_a_common_subtype_have_their_features_compared() =>
        Explained.English("--unify", "subject", "object").Output
            .Says("do not unify", "would not allow one", "at HEAD.CASE: 'nominative' does not unify with 'accusative'");

    [Theory]
    [InlineData("--type", "3sg")]
    [InlineData("3sg")]
    public void A_type_is_said_to_be_kept(params string[] arguments) =>
        Explained.English(arguments).Output.Says("'3sg'", "is kept");

    [Theory]
    [InlineData(1, "Did you mean 'specifier-head'?", "--rule", "specifer-head", "the", "dog")]
    [InlineData(1, "Did you mean 'noun'?", "--type", "nuon")]
    [InlineData(1, "\"dog the\" is no constituent", "--rule", "bare-plural", "dog the")]
    [InlineData(2, "takes 2 daughters, not 3", "--rule", "specifier-head", "the", "old", "dog")]
    [InlineData(2, "at character 1: unmatched (", "--rule", "bare-plural", "(plural-noun (dog)")]
    [InlineData(2, "takes two signs", "--unify", "noun")]
    [InlineData(2, "only one of", "--unify", "--type", "noun")]
    [InlineData(2, "Unrecognized option '--rlue'", "--rlue", "bare-plural")]
    public void Bad_arguments_are_errors(int status, string message, params string[] arguments)
    {
        var run = Explained.English(arguments);

        Assert.Equal((status, ""), (run.Status, run.Output));
        run.Error.Says(message);
    }

    [Fact]
    public void An_image_is_refused()
    {
        using var folder = new TemporaryFolder();
        Tool.Run(["-g", EnglishGrammar.Config, "-G", folder.PathOf("english.dat")]);

        Explained.Run(folder.PathOf("english.dat"), ["dogs bark"]).Error.Says("is an image");
    }
}
