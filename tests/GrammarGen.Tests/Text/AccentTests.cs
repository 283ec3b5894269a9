using System.Text;
using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;
using GrammarGen.Ltig;
using GrammarGen.Sfg;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Text;

/// <summary>Text is compared in normal form, and places are those of the text as it was given.</summary>
public class AccentTests
{
    [Theory]
    [InlineData("hpsg", "config.tdl", "the\u0301\u00A0glace\u0301", "thé 0:4, glacé 5:11")]
    [InlineData("hpsg", "config.tdl", "\uFEFFun\u202Fcafe\u0301", "café 4:9")]
    [InlineData("tag", "grammar.tag", "cafe\u0301/NE\u0301\u00A0gele\u0301", "café 0:5, gelé 10:15")]
    [InlineData("ltig", "model.ltig", "cafe\u0301\u00A0gele\u0301/ge\u0301ler_v", "café 0:5, gelé 6:11")]
    [InlineData("sfg", "grammar.sfg", "cafe\u0301\u00A0gelé e\u0301te\u0301.", "café 0:5, gelé 6:10, été 11:16")]
    public void A_library_call_normalises_and_gives_places_in_the_caller_s_string(
        string name, string grammar, string sentence, string tokens)
    {
        byte[] image = Tables(name, grammar);
        (string Input, IReadOnlyList<Token> Tokens, int Readings) result = name switch
        {
            "hpsg" when HpsgParser.FromTables(image).Parse(sentence) is var r => (r.Input, r.Tokens, r.Readings.Count),
            "tag" when TagParser.FromTables(image).Parse(sentence) is var r => (r.Input, r.Tokens, r.Readings.Count),
            "ltig" when LtigParser.FromTables(image).Parse(sentence) is var r => (r.Input, r.Tokens, r.Readings.Count),
            _ when SfgParser.FromTables(image).Parse(sentence) is var r => (r.Input, r.Tokens, r.Readings.Count),
            _ => default,
        };

        Assert.Equal(sentence, result.Input);
        Assert.Equal(tokens, string.Join(", ", result.Tokens.Select(t => $"{t.Form} {t.Start}:{t.End}")));
        Assert.NotEqual(0, result.Readings);
    }

    [Fact]
    public void Tagged_tokens_are_normalised_too()
    {
        var tag = TagParser.FromTables(Tables("tag", "grammar.tag")).Parse(
            [new("cafe\u0301", "NE\u0301") { Trees = ["de\u0301fini"] }, new TagToken("gele\u0301")]);
        var ltig = LtigParser.FromTables(Tables("ltig", "model.ltig")).Parse(
            [new("cafe\u0301", "cafe\u0301_n"), new LtigToken("gele\u0301")]);

        Assert.Equal("(résumé[gelé] (défini[café]@1))", tag.Readings.Single().Derivation.ToString());
        Assert.Equal(["café_n", "géler_v"], ltig.Readings.Single().Derivation.Daughters.Select(node => node.Name));
    }

    [Fact]
    public void UDF_and_SimpleMRS_keep_the_grammar_s_spelling()
    {
        var reading = new TinyGrammar
        {
            Types = "relation := *top* & [ PRED string, CARG string ]. word := sign & [ CONT sign ].",
            Lexicon = "e\u0301 := word & [ STEM < \"e\u0301\" >, CAT s, "
                + "CONT.RELS <! [ PRED \"_e\u0301_rel\", CARG \"E\u0301\" ] !> ].",
            Settings = "semantics-path := CONT. ",
        }.Compile().Parse("É").Readings.Single();

        Assert.Equal("(1 e\u0301 0.000000 0 1 (\"É\"))", reading.Derivation.ToString());
        Assert.Equal("[ \"_e\u0301_rel\"<-1:-1> LBL: h1 CARG: \"E\u0301\" ]", reading.Mrs.Relations[0].ToString());
        Assert.Equal(("é", "_é_rel"), (reading.Derivation.Name, reading.Mrs.Relations[0].Predicate));
    }

    [Theory]
    [InlineData("ba", "%suffix (* \u0301)", "b\u00E1")]
    [InlineData("ba", "%suffix (* \u0301t\u00E9)", "b\u00E1t\u00E9")]
    [InlineData("b\u00EA", "%suffix (* \u0323)", "b\u1EC7")]
    [InlineData("ba", "%suffix (!a !a\u0301)", "b\u00E1")]
    [InlineData("ab", "%prefix (!a !a\u0300)", "\u00E0b")]
    [InlineData("ba", "%suffix (* ?t)", "b\u00E0")]
    [InlineData("b\u00E1", "%suffix (\u0301 \u0300)", "b\u00E0")]
    [InlineData("be", "%suffix (!e\u0301 !\u00E9s)", "bes")]
    [InlineData("\uAC00", "%suffix (* \u11BB\uB2E4)", "\uAC14\uB2E4")]
    public void An_affix_may_be_a_part_of_a_letter(string stem, string affix, string word)
    {
        var parser = HpsgParser.FromTables(new TinyGrammar
        {
            Lexicon = $"stem := sign & [ STEM < \"{stem}\" >, CAT n ].",
            LexicalRules = "%(letter-set (!a ae))\n%(letter-set (!e\u0301 e))\n%(wild-card (?t \u0301\\\u0300))\n"
                + $"affix := {affix} sign & [ CAT s, ARGS < [ CAT n ] > ].",
        }.Compile().Image);

        Assert.Equal("affix", parser.Parse(word).Readings.Single().Derivation.Name);
        Assert.Equal("affix", parser.Parse(word.Normalize(NormalizationForm.FormD)).Readings.Single().Derivation.Name);
        Assert.Empty(parser.Parse(stem).Readings);
    }

    [Theory]
    [InlineData("![a\u0300-y\u0308]\tx", "é", "x")]
    [InlineData("![\uF900-\uFAFF]\tx", "\u9000 \uFA0E", "\u9000|x")]
    [InlineData("![q\u0300-\u036F]\tx", "a\u0305", "ax")]
    [InlineData("!\\w\u0305\tx", "a\u0305", "x")]
    [InlineData("!\u212B\tx", "\u00C5", "x")]
    [InlineData("!a b\ta\u00A0c", "a\u00A0b", "a|c")]
    [InlineData("!a b\ta\\\u00A0c", "a b", "a\u00A0c")]
    public void A_REPP_rule_sees_and_writes_normal_text(string rule, string sentence, string tokens)
    {
        var grammar = new TinyGrammar { Settings = "preprocessor := t.rpp. ", Files = { ["t.rpp"] = rule } };

        var result = HpsgParser.FromTables(grammar.Compile().Image).Parse(sentence);

        Assert.Equal(tokens, string.Join('|', result.Tokens.Select(token => token.Form)));
    }

    [Theory]
    [InlineData("ISI", "isi")]
    [InlineData("ısı", "ısı")]
    [InlineData("I\u0307S", "İs")]
    [InlineData("J\u030C", "\u01F0")]
    public void Case_is_ignored_as_in_no_language_in_particular(string word, string entry)
    {
        string[] stems = ["isi", "ısı", "İs", "is", "\u01F0"];
        var grammar = new TinyGrammar
        {
            Lexicon = string.Concat(stems.Select((stem, i) => $"w{i} := sign & [ STEM < \"{stem}\" >, CAT s ].\n")),
        };

        var reading = HpsgParser.FromTables(grammar.Compile().Image).Parse(word).Readings.Single();

        Assert.Equal($"w{Array.IndexOf(stems, entry)}", reading.Derivation.Name);
    }

    [Theory]
    [InlineData("g.tag", "tag 1\nstart S\ntree word = (S N<>)\nentry \u1E96ala/N = word\n")]
    [InlineData("g.tag", "tag 1\nstart S\ntree word = (S \"\u1E96ala\")\n")]
    [InlineData("g.sfg", "sfg 1\nsigns H\nnull 0\ncategory Cat\nentry \u1E96ala = { [Cat] S, [H] <> }\n")]
    public void A_capital_with_a_mark_finds_the_small_letter_that_includes_the_mark(string name, string grammar)
    {
        using var folder = new TemporaryFolder();

        var run = Tool.Run(["parse", "-g", folder.Write(name, grammar), "--count"], "H\u0331ala");

        Assert.Equal("1\tH\u0331ala\n", run.Output);
    }

    [Fact]
    public void A_start_category_may_be_typed_decomposed()
    {
        using var folder = new TemporaryFolder();
        string grammar = folder.Write("g.tag", "tag 1\nstart S\ntree word = (NÉ \"a\")\ntree top = (S NÉ! \"b\")\n");

        Assert.Equal("1\ta\n", Tool.Run(["parse", "-g", grammar, "--count", "--start", "NE\u0301"], "a").Output);
    }

    [Fact]
    public void Columns_count_the_file_as_it_is()
    {
        var types = new TinyGrammar { Types = "e\u0301te\u0301\u00A0:= bool. x := été & lost." };
        var repp = new TinyGrammar { Settings = "preprocessor := t.rpp. ", Files = { ["t.rpp"] = "!e\u0301(\tx" } };

        Assert.Equal("types.tdl:1:27", types.Diagnostics.Single().Location.ToString());
        Assert.Equal("t.rpp:1:4", repp.Diagnostics.Single().Location.ToString());
    }

    [Theory]
    [InlineData("clean", "denre\u0301e := mot. socie\u0301te\u0301\u00A0:=\u00A0mot. \n")]
    [InlineData("compress", "\ne\u0301nonce\u0301 := sign.\n")]
    public void A_reduced_copy_keeps_the_bytes_of_what_stays(string command, string kept)
    {
        const string Dead = "de\u0301ce\u0301de\u0301\u00A0:= mot.", Before = "socie\u0301te\u0301\u00A0:=\u00A0mot. ";
        using var sample = new Sample("hpsg");
        sample.Save("lexicon.tdl", Saving.All["decomposed"]);
        File.WriteAllText(sample.PathOf("grammar.tdl"), Text(Before + Dead));

        Assert.Equal(0, sample.Run($"{command} -g ./config.tdl -o ./copy").Status);

        string copy = File.ReadAllText(sample.PathOf("copy/grammar.tdl"));
        Assert.Contains(kept, copy, StringComparison.Ordinal);
        Assert.DoesNotContain("décédé", copy.Normalize(), StringComparison.Ordinal);
        Assert.Equal(
            sample.Run("parse -g ./config.tdl ./sentences.txt"),
            sample.Run("parse -g ./copy/config.tdl ./sentences.txt"));

        string Text(string end) => sample.Texts["grammar.tdl"].Replace("société := mot.", end).Replace("é", "e\u0301");
    }

    private static byte[] Tables(string name, string grammar)
    {
        using var sample = new Sample(name);
        return FrontEnds.Compile(sample.PathOf(grammar), new DiskFiles()).Tables!;
    }
}
