using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Idioms;

public class IdiomTests
{
    internal const string KeepTabs = """
        keep+tabs := rule & [ INPUT.RELS <! [ PRED "_keep_v_i_rel", ARG1 #x ], [ PRED "_tabs_n_rel", ARG0 #x ] !> ].
        """;

    private static readonly TinyGrammar Grammar = new()
    {
        Types = """
            semarg := *top* & [ PLURAL bool ]. handle := semarg. individual := semarg.
            event := individual. ref-ind := individual.
            pet_rel := *top*. _cat_n_rel := pet_rel.
            relation := *top* & [ PRED *top*, LBL handle, ARG0 semarg ]. arg1-relation := relation & [ ARG1 semarg ].
            qeq := *top* & [ HARG handle, LARG handle ].
            mrs := sign & [ HCONS diff-list ].
            flags := *top* & [ OPTIONAL bool, EQUAL list, SUBSUME list ].
            rule := *top* & [ INPUT mrs, CONTEXT mrs, FILTER mrs, OUTPUT mrs, FLAGS flags ].
            phrase := sign & [ IDIOM bool, KEY relation, CONT mrs ].
            word := phrase & [ KEY #key, CONT [ RELS <! #key !>, HCONS <! !> ] ].
            noun := word & [ CAT n, KEY.ARG0 ref-ind ].
            verb := word & [ CAT v, KEY.ARG0 event ].
            binary := phrase & [ IDIOM #idiom, KEY #key, CONT [ RELS [ LIST #a, LAST #c ], HCONS <! !> ],
              ARGS < [ IDIOM #idiom, KEY #key, CONT.RELS [ LIST #a, LAST #b ] ],
                     [ IDIOM #idiom, CONT.RELS [ LIST #b, LAST #c ] ] > ].
            """,
        Lexicon = """
            keep := verb & [ STEM < "keep" >, KEY.PRED "_keep_v_1_rel" ].
            keep_i := verb & [ STEM < "keep" >, IDIOM +, KEY.PRED "_keep_v_i_rel" ].
            kick_i := verb & [ STEM < "kick" >, IDIOM +, KEY.PRED "_kick_v_at-i_rel" ].
            tabs := noun & [ STEM < "tabs" >, KEY [ PRED "_tabs_n_rel", ARG0.PLURAL + ] ].
            cat := noun & [ STEM < "cat" >, KEY [ PRED _cat_n_rel, ARG0.PLURAL - ] ].
            """,
        Rules = """
            object := binary & [ CAT s, ARGS < [ CAT v, KEY.ARG1 #x ], [ CAT n, KEY.ARG0 #x ] > ].
            compound := binary & [ CAT n, ARGS < [ CAT n ], [ CAT n ] > ].
            sequence := binary & [ CAT s, ARGS < [ CAT s ], [ CAT s ] > ].
            """,
        Roots = "root := sign & [ CAT s ]. plain := phrase & [ IDIOM - ].",
        Settings = "semantics-path := CONT. semarg-type := semarg. non-idiom-root := plain. idiom-rules := \"i.mtr\".",
    };

    [Theory]
    [InlineData("keep tabs", 2)]
    [InlineData("keep cat", 1)]
    [InlineData("kick tabs", 0)]
    [InlineData("keep tabs cat", 2)]
    [InlineData("keep cat tabs", 1)]
    [InlineData("keep tabs keep tabs", 4)]
    [InlineData("keep tabs keep cat", 2)]
    [InlineData("keep tabs cat cat keep cat tabs tabs", 8)]
    public void An_idiomatic_word_needs_the_rest_of_its_idiom(string sentence, int readings)
    {
        var engines = With(KeepTabs).Compile();
        Assert.Equal(readings, engines.Tables.Parse(sentence).Readings.Count);
        Assert.Equal(readings, engines.Parse(sentence).Readings.ToList().Count);
        Assert.Equal(readings, engines.Parse(sentence, new ParseOptions { Packing = false }).Readings.Count);
    }

    [Theory]
    [InlineData("INPUT.RELS <! KICK, [ PRED pet_rel, ARG0 #x ] !>", "kick cat", "kick tabs")]
    [InlineData("INPUT.RELS <! KICK !>, CONTEXT.RELS <! [ PRED pet_rel, ARG0 #x ] !>", "kick cat", "kick tabs cat")]
    [InlineData("INPUT.RELS <! KICK !>, FILTER.RELS <! [ PRED pet_rel, ARG0 #x ] !>", "kick tabs cat", "kick cat")]
    [InlineData("INPUT.RELS <! KICK, [ ARG0 #x & [ PLURAL + ] ] !>", "kick tabs", "kick cat")]
    [InlineData("INPUT.RELS <! KICK, [ ARG0 #x ], [ ARG0 event ] !>", "kick cat keep cat", "kick cat cat")]
    [InlineData("INPUT.RELS <! KICK, [ ARG0 #x ], [ ARG1 #y & ref-ind ] !>, FLAGS.EQUAL < #y >",
        "kick cat keep cat", "kick cat cat")]
    [InlineData("INPUT.RELS <! KICK, [ ARG0 #x ], [ ARG1 #y ] !>, FLAGS.SUBSUME < #y >",
        "kick cat keep cat", "kick cat cat")]
    public void A_rule_matches_as_in_transfer(string body, string licensed, string unlicensed)
    {
        body = body.Replace("KICK", """[ PRED "_kick_v_at-i_rel", ARG1 #x ]""", StringComparison.Ordinal);
        var engines = With($"kick := rule & [ {body} ].").Compile();
        Assert.NotEmpty(engines.Parse(licensed).Readings);
        Assert.Empty(engines.Parse(unlicensed).Readings);
    }

    [Theory]
    [InlineData("-", 1)]
    [InlineData("+", 2)]
    public void An_earlier_rule_takes_its_input_away_unless_it_is_optional(string optional, int readings)
    {
        var first = $"""tabs := rule & [ INPUT.RELS <! [ PRED "_tabs_n_rel" ] !>, FLAGS.OPTIONAL {optional} ].""";
        Assert.Equal(readings, With(first + KeepTabs).Compile().Parse("keep tabs").Readings.Count);
    }

    [Fact]
    public void With_a_semi_predicates_match_by_its_hierarchy()
    {
        var grammar = With("""kick := rule & [ INPUT.RELS <! [ PRED "_kick_v_at-i" ], [ PRED "thing_rel" ] !> ].""");
        grammar.Files["g.smi"] = "predicates:\n_tabs_n < thing.";
        var engines = (grammar with { Settings = grammar.Settings + " semantic-interface-2016 := g.smi." }).Compile();
        Assert.Single(engines.Parse("kick tabs").Readings);
        Assert.Empty(engines.Parse("kick cat").Readings);
    }

    [Fact]
    public void Readings_that_are_not_idiomatic_are_counted_without_being_listed()
    {
        var grammar = With(KeepTabs) with
        {
            Lexicon = Grammar.Lexicon + """ see := verb & [ STEM < "see" >, KEY.PRED "_see_v_rel" ].""",
        };
        var sentence = "see" + " cat".Times(21);
        Assert.Equal(6_564_120_420, grammar.Compile().Generated.Parse(sentence).Readings.LongCount);
    }

    [Fact]
    public void Without_the_root_nothing_is_checked()
    {
        var grammar = With(KeepTabs) with { Settings = """semantics-path := CONT. idiom-rules := "i.mtr".""" };
        Assert.Single(grammar.Compile().Parse("kick cat").Readings);
    }

    [Theory]
    [InlineData("r := rul.", "GG1101")]
    [InlineData("r := rule & [ INPUT.RELS <! [ LBL event ] !> ].", "GG1106")]
    [InlineData("r := rule.", "GG1520")]
    [InlineData("r := rule & [ INPUT.RELS <! relation !>, OUTPUT.RELS <! relation !> ].", "GG1520")]
    [InlineData("""r := rule & [ INPUT.RELS <! [ PRED "~_v_" ] !> ].""", "GG1520")]
    public void A_faulty_rule_is_reported_in_its_file(string rule, string id)
    {
        var diagnostic = Assert.Single(With(rule).Diagnostics);
        Assert.Equal((id, "i.mtr"), (diagnostic.Rule.Id, diagnostic.Location.File));
    }

    [Theory]
    [InlineData("; grammargen: disable GG1520\nr := rule.")]
    [InlineData("r := rule. ; grammargen: disable GG1520")]
    public void A_comment_silences_the_warning_about_a_rule(string rule) => Assert.Empty(With(rule).Diagnostics);

    [Fact]
    public void The_root_must_be_defined() => Assert.Contains(
        "Did you mean 'plan'?",
        Assert.Single((With(KeepTabs) with { Roots = "root := sign. plan := sign." }).Diagnostics).Message);

    [Fact]
    public void The_rules_are_among_the_files_of_the_grammar() =>
        Assert.Contains("i.mtr", GrammarLoader.FindFiles("config.tdl", With(KeepTabs).Sources()));

    internal static TinyGrammar With(string rules) => Grammar with { Files = new() { ["i.mtr"] = rules } };
}
