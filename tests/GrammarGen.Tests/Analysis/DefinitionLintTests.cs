using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Analysis;

/// <summary>The lints that read one definition at a time.</summary>
public class DefinitionLintTests
{
    private const string Types = """
        a := sign & [ CAT n, F #x & bool, G #x, H bool, L < >, D <! !>, S "s", M < sign & [ CAT v ], ... > ].
        b := a.
        c := sign & [ STEM < > ].

        """;

    [Theory]
    [InlineData("x := b & [ CAT n ].", 1)]
    [InlineData("x := b & [ CAT cat ].", 1)]
    [InlineData("x := b & [ F #y, G #Y ].", 1)]
    [InlineData("x := b & [ L < >, D <! !>, S \"s\" ].", 3)]
    [InlineData("x := b & [ M < [ CAT v ], ... > ].", 1)]
    [InlineData("x := b. x :+ [ CAT n ].", 1)]
    [InlineData("x := b & [ H + ].", 0)]
    [InlineData("x := b & [ F #y, H #y ].", 0)]
    [InlineData("x := b & [ F #y, G #y, H #y ].", 0)]
    [InlineData("x := b & [ F +, G + ].", 0)]
    [InlineData("x := b & [ NEW *top* ].", 0)]
    [InlineData("x := b & [ STEM.FIRST *top* ].", 0)]
    [InlineData("x := b & [ STEM < >, RELS <! !> ].", 0)]
    [InlineData("x := b & [ M < sign > ].", 0)]
    public void A_constraint_is_repeated_if_the_supertypes_alone_imply_it(string type, int count) =>
        Assert.Equal(count, Linted.Of(new TinyGrammar { Types = Types + type }).All("GG2003").Count);

    [Fact]
    public void A_repeated_value_is_reported_in_place_with_the_highest_type_that_has_it() => Assert.Equal(
        "lexicon.tdl(1,30): info GG2003: 'w' need not say 'n' at CAT: it inherits that from 'a' at types.tdl:1:1.",
        Linted.Of(new TinyGrammar { Types = Types, Lexicon = """w := b & [ STEM < "w" >, CAT n ].""" })
            .Single("GG2003"));

    [Fact]
    public void A_value_may_follow_from_two_supertypes_together() => Assert.EndsWith(
        "'x' need not say '+' at G: it inherits that from its supertypes together.",
        Linted.Of(new TinyGrammar
        {
            Types = "a := sign & [ F bool, G bool ]. b := a & [ F + ]. c := a & [ F #x, G #x ]. x := b & c & [ G + ].",
        }).Single("GG2003"));

    [Theory]
    [InlineData("x := b & a.", "", "x")]
    [InlineData("x := b & c & B.", "", "x")]
    [InlineData("x := sign. x :+ c.", "", "x")]
    [InlineData("x := b & c.", "", "")]
    [InlineData("", "w := b & a.", "w")]
    [InlineData("", "w := a & b.", "")]
    public void A_supertype_is_redundant_unless_it_is_the_first_of_an_entry(string type, string entry, string found) =>
        Assert.Equal(found, Linted.Of(new TinyGrammar { Types = Types + type, Lexicon = entry }).Subjects("GG2004"));

    [Fact]
    public void A_redundant_supertype_is_reported_with_the_one_below_it() => Assert.Equal(
        "types.tdl(4,6): info GG2004: 'x' need not name the supertype 'a', which is above 'b' at types.tdl:4:10.",
        Linted.Of(new TinyGrammar { Types = Types + "x := a & b." }).Single("GG2004"));

    [Theory]
    [InlineData("x := b & [ F #one, H #won ].", "x x")]
    [InlineData("x := b & [ F #y ]. x :+ [ H #y ].", "x x")]
    [InlineData("x := b & [ STEM < #y . #z >, ARGS #z ].", "x")]
    [InlineData("x := b & [ F #y, RELS <! #Y !> ].", "")]
    public void A_coreference_needs_two_uses_in_one_definition_or_addendum(string type, string found) =>
        Assert.Equal(found, Linted.Of(new TinyGrammar { Types = Types + type }).Subjects("GG2005"));

    [Fact]
    public void Types_entries_rules_and_roots_can_all_be_redefined()
    {
        var grammar = new TinyGrammar
        {
            Types = "t := sign. t := cat.",
            Lexicon = """w := sign & [ STEM < "a" > ]. w := sign & [ STEM < "b" > ].""",
            Rules = "r := sign & [ ARGS < sign > ]. r := sign & [ ARGS < sign, sign > ].",
            Roots = "root := sign. root := sign & [ CAT s ].",
        };

        Assert.Equal(
            ["t", "w", "r", "root"], grammar.Diagnostics.Where(d => d.Rule.Id == "GG1102").Select(d => d.Subject));
    }

    [Fact]
    public void The_lints_stop_when_they_are_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        Lints.Run(Linted.Of(new TinyGrammar()).Grammar, new DiagnosticBag(), new CancellationToken(canceled: true)));

    [Fact]
    public void The_English_grammar_has_no_finding() =>
        Assert.Empty(Linted.Of(EnglishGrammar.Config, Loaded.Disk).Findings);
}
