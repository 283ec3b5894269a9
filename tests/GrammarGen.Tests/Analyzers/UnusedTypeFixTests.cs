using GrammarGen.Analyzers.CodeFixes;
using Microsoft.CodeAnalysis.CodeFixes;
using Changes = System.Collections.Generic.Dictionary<string, string>;

namespace GrammarGen.Tests.Analyzers;

public class UnusedTypeFixTests
{
    private const string Dog = "dog := noun & [ STEM < \"dog\" > ].";
    private const string Silenced = "; grammargen: disable GG2001\nspare := sign.\n";

    private static FixTest TwoDeadAndOneSilenced =>
        new(new() { ["library.tdl"] = "one := sign.\n", ["types.tdl"] = "two := sign.\n" + Silenced });

    [Fact]
    public async Task The_offers_are_to_remove_the_type_or_all() => Assert.Equal(
        ["Remove unused type 'one'", "Remove all unused types of the grammar"],
        (await TwoDeadAndOneSilenced.OffersAsync("one")).Select(offer => offer.Title));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public async Task A_type_goes_and_the_rest_of_the_file_stays(string end)
    {
        const string Types = "a := sign. ; café\nDead := sign &\n  [ STEM null ].\nb := sign.\n";
        var test = new FixTest(new() { ["types.tdl"] = Types.ReplaceLineEndings(end) });

        Assert.Equal(
            new Changes { ["types.tdl"] = $"a := sign. ; café{end}b := sign.{end}" }, await test.FixAsync("Dead"));
    }

    [Fact]
    public async Task Decomposed_accents_and_no_break_spaces_stay_as_they_are()
    {
        const string Kept = "e\u0301te\u0301\u00A0:= sign. ";
        var test = new FixTest(new() { ["types.tdl"] = $"{Kept}de\u0301ad := sign.\u00A0; e\u0301\n" });

        Assert.Equal(new Changes { ["types.tdl"] = $"{Kept}\u00A0; e\u0301\n" }, await test.FixAsync("déad"));
    }

    [Fact]
    public async Task A_type_takes_its_addenda_and_subtypes_from_other_files_but_no_other_type()
    {
        var test = new FixTest(new()
        {
            ["library.tdl"] = "dead := sign.\n",
            ["types.tdl"] = "child := dead.\ndead :+ [ STEM null ].\nother := sign.\n",
        });

        Assert.Equal(
            new Changes { ["library.tdl"] = "", ["types.tdl"] = "other := sign.\n" }, await test.FixAsync("dead"));
    }

    [Fact]
    public async Task The_fix_for_the_grammar_and_Fix_All_remove_every_type_that_is_not_silenced()
    {
        var expected = new Changes { ["library.tdl"] = "", ["types.tdl"] = Silenced };

        Assert.Equal(expected, await TwoDeadAndOneSilenced.FixAsync("one", Extent.WholeGrammar));
        Assert.Equal(expected, await TwoDeadAndOneSilenced.FixAllAsync(FixAllScope.Project, Extent.MarkedTypes));
        Assert.Equal(expected, await TwoDeadAndOneSilenced.FixAllAsync(FixAllScope.Solution, Extent.MarkedTypes));
        Assert.Equal(expected, await TwoDeadAndOneSilenced.FixAllAsync(FixAllScope.Solution, Extent.WholeGrammar));
    }

    [Fact]
    public async Task A_type_that_has_moved_since_it_was_marked_is_found()
    {
        var test = new FixTest(new() { ["types.tdl"] = "dead := sign.\n" })
        {
            Edits = { ["types.tdl"] = "new := sign.\ndead := sign.\n" },
        };

        Assert.Equal(new Changes { ["types.tdl"] = "new := sign.\n" }, await test.FixAsync("dead"));
    }

    [Theory]
    [InlineData(Dog)]
    [InlineData("dog := := noun.")]
    public async Task A_type_stays_if_the_grammar_has_since_come_to_use_it_or_has_errors(string lexicon)
    {
        var test = new FixTest(new() { ["types.tdl"] = "noun := sign.\n" });
        test.Edits["One-lexicon.tdl"] = lexicon;

        Assert.Equal(new Changes { ["One-lexicon.tdl"] = lexicon }, await test.FixAsync("noun"));
    }

    [Fact]
    public async Task A_type_that_another_grammar_of_the_project_uses_stays()
    {
        var project = new GrammarProject { ["types.tdl"] = "noun := sign.\ndead := sign.\n" }.AddGrammar("Two", Dog);

        Assert.Equal(
            new Changes { ["types.tdl"] = "noun := sign.\n" },
            await new FixTest(project).FixAsync("dead", Extent.WholeGrammar));
    }

    [Fact]
    public async Task A_file_that_Roslyn_may_have_misread_is_never_edited()
    {
        var test = new FixTest(new()
        {
            Misread = "types.tdl",
            ["library.tdl"] = "dead := sign.\n",
            ["types.tdl"] = "dead :+ [ STEM null ]. ; café\nother := sign.\n",
        });

        Assert.Empty(await test.OffersAsync("other"));
        Assert.Empty(await test.FixAsync("dead"));
    }
}
