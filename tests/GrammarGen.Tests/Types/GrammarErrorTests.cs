using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Types;

public class GrammarErrorTests
{
    [Theory]
    [InlineData(
        "a := sing.", "types.tdl(1,6): error GG1101: The supertype 'sing' of 'a' is not defined. Did you mean 'sign'?")]
    [InlineData(
        "a := sign &\n [ CAT boool ].",
        "types.tdl(2,8): error GG1101: The type 'boool' is not defined. Did you mean 'bool'?")]
    [InlineData(
        "sgn :+ [ CAT s ].",
        "types.tdl(1,1): error GG1101: ':+' adds to the type 'sgn', which is not defined. Did you mean 'sign'?")]
    [InlineData(
        "a := sign.\nA := cat.",
        "types.tdl(2,1): warning GG1102: 'A' is defined again; this replaces the definition at types.tdl:1:1.")]
    [InlineData("a := b. b := a.", "types.tdl(1,1): error GG1103: 'a' is its own supertype: a := b := a.")]
    [InlineData(
        "a := [ F s ].", "types.tdl(1,1): error GG1103: The type 'a' has no supertype; write 'a := *top* & ...'.")]
    [InlineData(
        "a := sign & [ RELS.LSIT null ].",
        "types.tdl(1,15): error GG1104: No type introduces the feature LSIT. Did you mean 'LIST'?")]
    [InlineData(
        "a := cat & [ F s ].\nb := cat & [ F s ].",
        "types.tdl(2,14): error GG1105: The feature F is introduced by 'b' and also by 'a' at types.tdl:1:14.")]
    [InlineData(
        "a := sign & [ ARGS #1 & < #1 > ].",
        "types.tdl(1,1): error GG1107: In 'a', coreferences make a node a part of itself.")]
    [InlineData("a := cat & [ F a ].", "types.tdl(1,1): error GG1108: Every 'a' would contain another, without end.")]
    [InlineData("a := cat & [ F.F s ].", "types.tdl(1,1): error GG1108: Every 'a' would contain another, without end.")]
    [InlineData(
        "a := cat & [ F b ]. b := cat & [ G a ].",
        "types.tdl(1,1): error GG1108: Every 'a' would contain another by way of 'b', without end.")]
    [InlineData("string :+ [ F bool ].", "basics.tdl(3,1): error GG1103: 'string' has the feature F, but a string can")]
    [InlineData("*top* :+ [ F bool ].", "types.tdl(1,1): error GG1103: '*top*' is built in, so ':+' cannot add to it.")]
    public void A_fault_in_the_types_is_reported_once_at_its_place(string types, string expected) =>
        AssertReports(new TinyGrammar { Types = types }, expected);

    [Fact]
    public void A_clash_names_its_path_and_both_sources_however_far_up_they_are() => AssertReports(
        new TinyGrammar
        {
            Types = """
                nominal := sign & [ CAT n ].
                noun := nominal.
                takes-noun := sign & [ ARGS < noun > ].
                takes-verb := sign & [ ARGS.FIRST.CAT v ].
                both := takes-noun & takes-verb.
                below := both.
                """,
            Lexicon = "word := below & [ STEM < \"w\" > ].",
        },
        "types.tdl(5,1): error GG1106: In 'both', at ARGS.FIRST.CAT: 'v' (from 'takes-verb', types.tdl:4:39) does not "
        + "unify with 'n' (from 'nominal', types.tdl:1:25).");

    [Fact]
    public void A_clash_that_is_met_while_another_is_explained_keeps_its_own_place()
    {
        var types = """
            f := *top* & [ F bool ]. e := f. c := e & [ F s ].
            a := *top* & [ I #1 & +, G.F -, G.F #1, G c ].
            b := *top* & [ H s, H s, H s, H s, H n ].
            """;
        var lines = types.Split('\n');
        foreach (var order in (int[][])[[0, 1, 2], [1, 2, 0], [2, 1, 0], [0, 2, 1]])
        {
            var grammar = new TinyGrammar { Types = string.Join("\n", order.Select(line => lines[line])) };

            Assert.Contains(grammar.Diagnostics, d => d.Message.StartsWith("In 'c', at F:", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void A_clash_in_an_entry_is_reported_at_the_value() => AssertReports(
        new() { Types = "noun := sign & [ CAT n ].", Lexicon = "dog := noun &\n  [ STEM < \"dog\" >, CAT v ]." },
        "lexicon.tdl(2,25): error GG1106: In 'dog', at CAT: 'n' (from 'noun', types.tdl:1:22) does not unify with 'v' "
        + "(from 'dog', lexicon.tdl:2:25).");

    [Fact]
    public void One_run_reports_syntax_errors_and_undefined_names_but_not_their_consequences()
    {
        var grammar = new TinyGrammar
        {
            Types = "broken := sign & [ NUM n .\nuser := broken & [ NUM v ].",
            Lexicon = "a := user & [ CAT verb ].\nb := usr.",
        };

        Assert.Equal(
            ["types.tdl:1", "lexicon.tdl:1", "lexicon.tdl:2"],
            grammar.Diagnostics.Select(d => $"{d.Location.File}:{d.Location.Line}"));
    }

    [Fact]
    public void Faults_in_instances_are_reported()
    {
        AssertReports(
            new() { Rules = "r := sign & [ ARGS < > ]." }, "rules.tdl(1,1): error GG1201: 'r' has 0 daughters");
        AssertReports(
            new() { LexicalRules = "r := sign & [ ARGS < sign, sign > ]." },
            "lrules.tdl(1,1): error GG1201: 'r' has 2");
        AssertReports(
            new() { Lexicon = "w := sign." }, "lexicon.tdl(1,1): warning GG1202: The entry 'w' can match no word");
        AssertReports(
            new() { LexicalRules = "r := %suffix (!v !vs)\n sign & [ ARGS < sign > ]." },
            "lrules.tdl(1,14): error GG1203: The letter set !v is not defined.");
        AssertReports(
            new() { Top = ":begin :instance :status lexrule. x := sign. :end :instance." },
            "top.tdl(6,35): warning GG1205: Instances of status 'lexrule' take no part in parsing. "
            + "Did you mean 'lex-rule'?");
        AssertReports(
            new() { Lexicon = "sign :+ [ CAT n ]." },
            "lexicon.tdl(1,1): error GG1206: ':+' adds to 'sign', which is no instance");
    }

    [Fact]
    public void An_irregular_form_of_no_rule_is_a_warning() => AssertReports(
        new TinyGrammar
        {
            LexicalRules = "plural := %suffix (* s)\n sign & [ ARGS < sign > ].",
            Settings = "irregular-forms := irregs.tab.",
            Files = { ["irregs.tab"] = "\"\nmice PLURAL mouse\ngeese PLURL goose\nfeet PLURL foot\n\"" },
        },
        "irregs.tab(3,1): warning GG1204: There is no lexical rule 'PLURL', so the irregular forms "
        + "that name it are left out. Did you mean 'plural'?");

    [Theory]
    [InlineData(
        "parsing-roots := rot.",
        "config.tdl(6,1): error GG1301: The root 'rot' is not an instance without a status. Did you mean 'root'?")]
    [InlineData("ortho-max-rules := many.", "config.tdl(6,1): error GG1301: 'many' is no value for ortho-max-rules")]
    [InlineData(
        "invent-ltop := perhaps.",
        "config.tdl(6,1): error GG1301: 'perhaps' is no value for invent-ltop; write yes or no.")]
    [InlineData("spanning-only-rules := frag.", "config.tdl(6,24): warning GG1302: There is no rule 'frag'")]
    [InlineData("semantics-path := CONT.", "config.tdl(6,19): warning GG1302: semantics-path names the feature CONT")]
    public void A_fault_in_the_settings_is_reported(string setting, string expected) =>
        AssertReports(new TinyGrammar { Settings = setting }, expected);

    [Fact]
    public void A_structure_past_the_limit_on_depth_is_an_error() => AssertReports(
        new TinyGrammar
        {
            Types = "long := cons & [ FIRST < " + string.Join(", ", Enumerable.Repeat("s", 3000)) + " > ].",
        },
        "types.tdl(1,1): error GG1109: 'long' cannot be expanded: a feature structure is ");

    [Fact]
    public void Tables_are_the_same_on_every_run_and_damage_to_them_is_noticed()
    {
        var image = GrammarCompiler.Compile(EnglishGrammar.Config, new DiskFiles()).Tables!;
        Assert.Equal(image, GrammarCompiler.Compile(EnglishGrammar.Config, new DiskFiles()).Tables);

        image[^1] ^= 1;
        Assert.Contains("damaged", Assert.Throws<InvalidDataException>(() => HpsgParser.FromTables(image)).Message);
        image[4]++;
        Assert.Contains("version 2", Assert.Throws<InvalidDataException>(() => HpsgParser.FromTables(image)).Message);
    }

    private static void AssertReports(TinyGrammar grammar, string expected) =>
        Assert.StartsWith(expected, Assert.Single(grammar.Diagnostics).ToString(), StringComparison.Ordinal);
}
