using GrammarGen.Compiler.Analysis;
using GrammarGen.Compiler.Cleaning;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Cleaning;

public class SpringCleaningTests
{
    /// <summary>Two words whose values a rule unifies.</summary>
    internal static readonly TinyGrammar Agreement = new()
    {
        Types = "word := sign & [ AGR *top* ]. a := *top*. b := *top*.\n",
        Lexicon = """
            x := word & [ STEM < "x" >, CAT n, AGR a ].
            y := word & [ STEM < "y" >, CAT v, AGR b ].
            """,
        Rules = "pair := word & [ CAT s, AGR #agr, ARGS < [ CAT n, AGR #agr ], [ CAT v, AGR #agr ] > ].",
    };

    [Theory]
    [InlineData("dead := *top*.", "dead")]
    [InlineData("dead := word & [ AGR value ]. value := *top*. deader := dead.", "dead value deader")]
    [InlineData("dead := a & [ NEW a ].", "dead")]
    [InlineData("ab := a & b.", "")]
    [InlineData("ab := a & b. below := ab.", "below")]
    [InlineData("ab := a & b & [ F value ]. value := *top*. other := value.", "other")]
    [InlineData("ab := a & b & [ F.G a ]. bearer := *top* & [ G *top* ].", "")]
    [InlineData("c := *top*. ac := a & c.", "c ac")]
    [InlineData("d := a & b. e := a & b.", "")]
    [InlineData("d := a & b. e := a & b. f := a & b.", "f")]
    [InlineData("c := *top*. word :+ [ OTHER c ].", "")]
    public void Only_types_that_play_no_part_are_unused(string types, string unused) =>
        Assert.Equal(unused, string.Join(' ', Unused(With(types))));

    [Fact]
    public void The_second_of_two_common_subtypes_stays_or_the_meet_would_get_the_constraints_of_the_first()
    {
        var grammar = With("d := a & b & [ F + ]. e := a & b.") with
        {
            Lexicon = Agreement.Lexicon + """z := word & [ STEM < "z" >, CAT v, AGR d ].""",
        };
        var reduced = new Reduced(grammar);

        Assert.DoesNotContain("e", reduced.Unused);
        Assert.Empty(reduced.Cleaned.Engines.Parse("x y").Readings.Single().Structure["AGR"]!.Features);
        Assert.Contains("needed as a lower bound", Explain(grammar, "e"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_kept_bound_keeps_what_its_own_constraints_unify_to()
    {
        var grammar = With("""
            p := *top*. q := *top*. pq := p & q. spare := p.
            d := a & b & [ F p & q ]. e := a & b.
            """);

        Assert.Equal(["spare"], Unused(grammar));
        Assert.Empty(new Reduced(grammar).Cleaned.Unused);
    }

    [Fact]
    public void Addenda_and_replaced_definitions_go_with_their_type()
    {
        var grammar = With("dead := a.\ndead := *top*.\nlater := *top*.\n") with
        {
            Top = """:begin :type. dead :+ [ F later ]. word :+ [ AGR *top* ]. :end :type.""",
        };

        var files = new Reduced(grammar).Cleaned.Grammar.Sources.Files;

        Assert.Equal(Agreement.Types, files["types.tdl"]);
        Assert.EndsWith(
            ":begin :type.  word :+ [ AGR *top* ]. :end :type.", files["top.tdl"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("robustness-marker-type := named.", "", "", "the setting robustness-marker-type")]
    [InlineData("label-path := MARK.", "", "", "a feature that is named by the setting label-path")]
    [InlineData("parse-node-labels := f.tdl.", "f.tdl", "label := word & [ AGR named ].", "a value in 'label'")]
    [InlineData("generation-trigger-rules := f.mtr.", "f.mtr", "t := mtr & [ IN < named > ].",
        "the rule 't' (f.mtr:1:1)")]
    [InlineData("variable-property-mapping := f.vpm.", "f.vpm", "AGR : AGR\n  named >> x", "the VPM (f.vpm:2:3)")]
    [InlineData("variable-property-mapping := f.vpm.", "f.vpm", "AGR : AGR\n x << [named]", "the VPM")]
    [InlineData("semantic-interface-2016 := f.smi.", "f.smi", "predicates:\n named : ARG0 x.", "the SEM-I (f.smi:2:2)")]
    public void A_type_that_is_only_named_outside_the_rules_is_kept(
        string setting, string file, string text, string reason)
    {
        var grammar = With("named := *top* & [ MARK *top* ].");
        var naming = grammar with { Settings = setting, Files = new() { [file] = text } };

        Assert.Equal(["named"], Unused(grammar));
        Assert.Empty(Unused(naming));
        Assert.Contains(reason, Explain(naming, "named"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(":begin :instance. other-root := sign & [ CAT named ]. :end :instance.")]
    [InlineData(":begin :instance :status post-generation-mapping-rule. r := named. :end :instance.")]
    public void Every_kind_of_instance_keeps_its_types(string top) =>
        Assert.Empty(Unused(With("named := cat.") with { Top = top }));

    [Fact]
    public void A_SEM_I_names_a_predicate_without_its_suffix() => Assert.Equal(
        ["_cat_n_rel"],
        Unused(With("_dog_n_rel := *top*. _cat_n_rel := *top*.") with
        {
            Settings = "semantic-interface-2016 := f.smi.",
            Files = new() { ["f.smi"] = "predicates:\n _dog_n. ; not _cat_n" },
        }));

    [Theory]
    [InlineData("p", "p q r")]
    [InlineData("q", "q")]
    [InlineData("word", "")]
    public void Removing_one_type_takes_those_that_cannot_stand_without_it(string type, string removed)
    {
        var reduced = new Reduced(With("p := *top*. q := p. r := *top* & [ F p ]. other := *top*."));

        var definitions = SpringCleaner.Removing(reduced.Grammar, [type], default);

        Assert.Equal(removed, string.Join(' ', definitions.Select(d => d.Name)));
        Assert.Contains("other", reduced.Without(definitions).Unused);
    }

    [Fact]
    public void An_explanation_leads_from_the_type_to_an_instance() => Assert.Equal(
        """
        'value' (types.tdl:3:1) is kept:
          'value' is in the expanded structure of 'ab'.
          'ab' is what 'a' and 'b' unify to.
          'a' is in the expanded structure of 'x' (lexicon.tdl:1:1).
        A node can have this type, so compression keeps it too.
        """,
        Explain(With("ab := a & b & [ F value ].\nvalue := *top*."), "VALUE"));

    [Fact]
    public void An_unused_type_is_explained_by_those_that_name_it()
    {
        var grammar = With("dead := *top*. deader := dead.");

        Assert.Equal(
            "'dead' (types.tdl:2:1) is unused.\n  Only unused types name it: 'deader'.", Explain(grammar, "dead"));
        Assert.Null(KeptTypeExplainer.Explain(new Reduced(grammar).Grammar, "nothing", default));
    }

    [Theory]
    [InlineData("; grammargen: disable GG2001\n\np := *top*.\nq := *top*.", "", "q")]
    [InlineData("p := *top*.\nq := *top* & ;; grammargen: disable gg2003, gg2001\n [ F a ].", "", "p")]
    [InlineData("p := *top*.\nq := p. ; grammargen: disable", "", "")]
    [InlineData("p := *top*. ; grammargen: disable GG2003\nq := p.", "", "p q")]
    [InlineData("p := *top*.\n; grammargen: disable-file GG2001 ; a library\nq := *top*.", "", "")]
    [InlineData("p := *top*.", "\n; grammargen: disable-file GG2001 \"types.tdl\"", "")]
    public void A_silenced_type_is_kept_with_what_it_is_built_on(string types, string config, string unused)
    {
        var reduced = new Reduced(With(types) with { Settings = config });

        Assert.Empty(reduced.Diagnostics);
        Assert.Equal(
            unused,
            string.Join(' ', GrammarAnalysis.Run(reduced.Grammar)
                .Where(d => d is { Rule.Id: "GG2001", Location.File: "types.tdl" }).Select(d => d.Subject)));
    }

    [Theory]
    [InlineData("; grammargen: disabel GG2001\np := a.", "write 'disable GG2001'")]
    [InlineData("p := a.\n; grammargen: disable", "no definition follows")]
    [InlineData("; grammargen: disable-file \"typo.tdl\"", "'typo.tdl' is not among")]
    public void A_comment_that_silences_nothing_is_a_warning(string types, string message)
    {
        var warning = Assert.Single(With(types).Diagnostics);

        Assert.Equal("GG1014", warning.Rule.Id);
        Assert.Contains(message, warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comment_silences_the_warnings_of_the_compiler_and_not_its_errors() => Assert.Equal(
        ["GG1101"],
        With("; grammargen: disable-file\np := a. p := b. q := nothing.").Diagnostics.Select(d => d.Rule.Id));

    [Fact]
    public void The_analysis_stops_when_it_is_cancelled()
    {
        var grammar = new Reduced(Agreement).Grammar;

        Assert.Throws<OperationCanceledException>(() => SpringCleaner.Unused(grammar, new CancellationToken(true)));
    }

    private static TinyGrammar With(string types) => Agreement with { Types = Agreement.Types + types };

    private static string[] Unused(TinyGrammar grammar) =>
        [.. SpringCleaner.Unused(new Reduced(grammar).Grammar, default)
            .Where(definition => definition.Location.File == "types.tdl").Select(definition => definition.Name)];

    private static string Explain(TinyGrammar grammar, string type) =>
        string.Join('\n', KeptTypeExplainer.Explain(new Reduced(grammar).Grammar, type, default)!);
}
