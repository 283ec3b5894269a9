using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Mrs;

public class SemiTests
{
    private const string Setting = "semantic-interface-2016 := etc/g.smi.";

    [Theory]
    [InlineData("\"_rain_v_1_rel\"", "\"_rain_v_1_rel\"", "_rain_v_1")]
    [InlineData("pron_rel", "pron_rel", "pron")]
    [InlineData("\"_rel_n_1\"", "\"_rel_n_1\"", "_rel_n_1")]
    [InlineData("\"_a b:c_n_rel\"", "\"_a b:c_n_rel\"", "\"_a b:c_n\"")]
    [InlineData("predsort", "predsort", "semi-predicate")]
    public void A_semi_takes_the_quotes_and_the_suffix_off_a_predicate(string predicate, string without, string with)
    {
        var grammar = new TinyGrammar
        {
            Types = """
                predsort := *top*. pron_rel := predsort.
                relation := *top* & [ PRED *top* ]. word := sign & [ CONT sign ].
                """,
            Lexicon = $"""w := word & [ STEM < "w" >, CAT s, CONT.RELS <! [ PRED {predicate} ] !> ].""",
            Settings = "semantics-path := CONT. ",
            Files = { ["etc/g.smi"] = "" },
        };

        Assert.Equal($"[ {without}<-1:-1> LBL: h1 ]", Relation(grammar));
        Assert.Equal($"[ {with}<-1:-1> LBL: h1 ]", Relation(grammar with { Settings = grammar.Settings + Setting }));

        static string Relation(TinyGrammar grammar) =>
            grammar.Compile().Parse("w").Readings[0].Mrs.Relations[0].ToString();
    }

    [Fact]
    public void The_hierarchy_of_predicates_goes_on_in_included_files()
    {
        const string Top = """
            variables:
              e < i : TENSE tense.
            predicates:
              a : ARG0 x { NUM pl, IND + }, ; a comment
                  [ ARG1 x ].
            include: more
              _u.s._n < c.
            """;
        const string More = "c < a & b : ARG0 x. d < b .";
        var semi = Loaded.With(Setting, ("etc/g.smi", Top), ("etc/more.smi", More)).Clean().Semi!;
        Assert.Equal(["_u.s._n", "a", "b", "c"], semi.Compatible("a").Order(StringComparer.Ordinal));
        Assert.Equal(["e"], semi.Compatible("e"));
    }

    [Theory]
    [InlineData("predicate:", "GG1501 etc/g.smi:1:1")]
    [InlineData("a. b.", "GG1501 etc/g.smi:1:1")]
    [InlineData("predicates:\na < b\nc < d.", "GG1501 etc/g.smi:2:1")]
    [InlineData("predicates:\na <.", "GG1501 etc/g.smi:2:1")]
    [InlineData("predicates:\n\na : ARG0 x", "GG1501 etc/g.smi:3:1")]
    [InlineData("include:", "GG1501 etc/g.smi:1:1")]
    [InlineData("\ninclude: none.smi", "GG1001 etc/g.smi:2:1")]
    [InlineData("include: g.smi", "GG1003 etc/g.smi:1:1")]
    public void A_fault_is_reported_at_its_line(string text, string finding) =>
        Assert.Equal([finding], Loaded.With(Setting, ("etc/g.smi", text)).Findings);

    [Fact]
    public void Included_files_are_among_the_files_of_the_grammar()
    {
        var grammar = new TinyGrammar { Settings = Setting, Files = { ["etc/g.smi"] = "include: more.smi" } };
        Assert.Contains("etc/more.smi", GrammarLoader.FindFiles("config.tdl", grammar.Sources()));
    }
}
