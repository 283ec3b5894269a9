using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.HpsgToTag;

public class SchemaTests
{
    private const string Complement = """
        head-comp := x & [ CAT #cat, COMPS #rest, ARGS < [ CAT #cat, COMPS < #comp . #rest > ], #comp > ].

        """;

    private static readonly TinyGrammar Verbs = new()
    {
        Types = "x := sign & [ COMPS list ]. np := x & [ CAT n, COMPS < > ].",
        Lexicon = """
            kim := np & [ STEM < "kim" > ].
            and := x & [ STEM < "and" >, CAT v, COMPS < > ].
            see := x & [ STEM < "see" >, CAT s, COMPS < np > ].
            give := x & [ STEM < "give" >, CAT s, COMPS < np, np > ].
            """,
        Rules = Complement,
        Roots = "root := x & [ CAT s, COMPS < > ].",
        Settings = "tag-raised-features := CAT.",
    };

    [Fact]
    public void A_dropped_argument_is_a_unary_step_of_a_projection()
    {
        var tag = Compile(Verbs with
        {
            Rules = Complement + "drop := x & [ CAT #cat, COMPS #rest, ARGS < [ CAT #cat, COMPS < np . #rest > ] > ].",
        });

        Assert.Equal(("GG3202", "drop"), tag.Findings.Select(found => (found.Rule.Id, found.Subject)).Single());
        Assert.Contains("(head-comp (drop word<>) COMPS!)", tag.Text, StringComparison.Ordinal);
        Assert.Equal(2, tag.RequireSameDerivations("give kim"));
    }

    [Fact]
    public void A_schema_that_selects_nothing_is_named_and_still_applies()
    {
        var tag = Compile(Verbs with
        {
            Rules = Complement + """
                coord := x & [ CAT #cat, COMPS #comps,
                  ARGS < [ CAT #cat, COMPS #comps ], [ CAT v ], [ CAT #cat, COMPS #comps ] > ].
                """,
        });

        var warning = Assert.Single(tag.Findings);
        Assert.Equal(("GG3201", "rules.tdl:2:1"), (warning.Rule.Id, warning.Location.ToString()));
        Assert.Contains("'coord' has no daughter that selects another", warning.Message, StringComparison.Ordinal);
        Assert.Equal(2, tag.RequireSameDerivations("see and see kim and kim and kim"));
    }

    [Fact]
    public void A_schema_that_selects_without_reducing_is_named_with_that_reason()
    {
        var tag = Compile(Verbs with
        {
            Rules = Complement
                + "again := x & [ CAT #cat, COMPS #all, ARGS < [ CAT #cat, COMPS #all & < #comp > ], #comp > ].",
        });

        Assert.Contains(
            "selects by COMPS, but does not reduce it", Assert.Single(tag.Findings).Message, StringComparison.Ordinal);
        Assert.Equal(1, tag.RequireSameDerivations("see kim kim kim"));
    }

    [Fact]
    public void A_projection_that_does_not_end_is_a_warning_and_loses_nothing()
    {
        var tag = Compile(Verbs with { Lexicon = Verbs.Lexicon + """any := x & [ STEM < "any" >, CAT s ].""" });

        Assert.Equal(("GG3203", "head-comp"), tag.Findings.Select(found => (found.Rule.Id, found.Subject)).Single());
        Assert.InRange(tag.RequireSameDerivations("any kim kim see kim kim"), 2, 100);
    }

    [Fact]
    public void Lexical_rules_that_lengthen_a_list_for_ever_are_a_warning_and_such_a_word_an_error()
    {
        var tag = Compile(Verbs with
        {
            LexicalRules =
                "cause := %suffix (* x) x & [ CAT s, COMPS < np . #rest >, ARGS < [ CAT s, COMPS #rest ] > ].",
        });

        Assert.Equal("GG3205", Assert.Single(tag.Findings).Rule.Id);
        Assert.Equal(1, tag.RequireSameDerivations("seexx kim kim kim"));
        Assert.Contains("no family", tag.Tag.Parse("seexxxxxxxxx kim").Error!.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_spanning_only_rule_stays_so()
    {
        var tag = Compile(Verbs with { Settings = Verbs.Settings + " spanning-only-rules := head-comp." });

        Assert.Equal((1, 0), (tag.RequireSameDerivations("see kim"), tag.RequireSameDerivations("give kim kim")));
    }

    [Fact]
    public void A_declared_selector_daughter_must_exist()
    {
        var sources = (Verbs with { Settings = "tag-selector-daughters := head-comp 3." }).Sources();

        var compilation = FrontEnds.Compile(new GrammarRequest("config.tdl", IsToTag: true), sources, default);

        Assert.Equal(("GG1301", null), (Assert.Single(compilation.Diagnostics).Rule.Id, compilation.Tables));
    }

    [Theory]
    [InlineData("(head-comp word<> COMPS!)", "(head-cmp word<> COMPS!)", "is no phrase-structure rule")]
    [InlineData("(head-comp word<> COMPS!)", "(head-comp word<>)", "needs 2 daughters")]
    [InlineData("selector <COMPS>", "selector <CMPS>", "is no path")]
    [InlineData("|kim := np", "|kim := nq", "In the source lexicon.tdl:1:8")]
    [InlineData("tag 1", "tag 1\nstart S", "out of place")]
    public void An_edited_file_is_checked_against_its_HPSG(string text, string edit, string message)
    {
        var files = new MemoryFiles { ["g.tag"] = Compile(Verbs).Text.Replace(text, edit, StringComparison.Ordinal) };

        var compilation = FrontEnds.Compile("g.tag", files);

        Assert.Null(compilation.Tables);
        Assert.Contains(message, compilation.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_written_file_parses_without_the_grammar_and_answers_as_the_HPSG_does()
    {
        using var folder = new TemporaryFolder();
        folder.Copy(EnglishGrammar.Folder, "g");
        var expected = Tool.Run(["parse", "-g", folder.PathOf("g/config.tdl"), "--format", "json"], "old dogs bark")
            .Json[0];

        Tool.Run(["to-tag", "-g", folder.PathOf("g/config.tdl"), "-o", folder.PathOf("g.tag")]);
        Directory.Delete(folder.PathOf("g"), recursive: true);

        var actual = Tool.Run(["parse", "-g", folder.PathOf("g.tag"), "--format", "json"], "old dogs bark").Json[0];
        Assert.All((string[])["derivation", "mrs"], field => Assert.Equal(
            expected.GetProperty("results")[0].GetProperty(field).GetString(),
            actual.GetProperty("results")[0].GetProperty(field).GetString()));
        Assert.DoesNotContain(folder.Root, File.ReadAllText(folder.PathOf("g.tag")), StringComparison.Ordinal);
    }

    private static CompiledTag Compile(TinyGrammar grammar) => new("config.tdl", grammar.Sources());
}
