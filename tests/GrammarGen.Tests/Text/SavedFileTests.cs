using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using GrammarGen.Compiler;
using GrammarGen.Generator;
using GrammarGen.Generator.Emit;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GrammarGen.Tests.Text;

/// <summary>Every kind of file, saved in every way, gives what the clean file gives.</summary>
public class SavedFileTests
{
    private const string HpsgResults = """
        [ LTOP: h0 RELS: < [ _café_n_2<-1:-1> LBL: h1 ARG0: x2 ] > HCONS: < > ]
        [ LTOP: h0 RELS: < [ _café_n_1<-1:-1> LBL: h1 ARG0: x2 ] > HCONS: < > ]
        [ LTOP: h0 RELS: < [ "_thé glacé_n"<-1:-1> LBL: h1 ARG0: x2 ] > HCONS: < > ]
        [ LTOP: h0 RELS: < [ _blé_n<-1:-1> LBL: h1 ARG0: x2 [ x NUM: pl ] ] > HCONS: < > ]
        [ LTOP: h0 RELS: < [ _café_n_1<-1:-1> LBL: h1 ARG0: x2 [ x NUM: pl ] ] > HCONS: < > ]
        [ LTOP: h0 RELS: < [ _café_n_2<-1:-1> LBL: h1 ARG0: x2 [ x NUM: pl ] ] > HCONS: < > ]
        [ LTOP: h0 RELS: < [ étranger<-1:-1> LBL: h1 ARG0: x2 ] > HCONS: < > ]
        """;

    private const string Short = "(résumé[gelé] (défini[café]@1))", Long = "(énoncé[été gelé] (défini[café]@1))";
    private const string LtigTree = "(énoncé (café_n café) (géler_v gelé))";

    /// <summary>A sample, a command, the files that are saved anew one by one, and lines of the result.</summary>
    private static readonly Dictionary<string, (string Name, string Command, string Files, string Result)> Uses = new()
    {
        ["HPSG"] = ("hpsg", "parse -g ./config.tdl ./sentences.txt --format mrs",
            "config.tdl grammar.tdl lexicon.tdl irregs.tab semi.vpm semi.smi tokens.rpp ranks.mem tagger.model "
            + "sentences.txt", HpsgResults),
        ["standard input"] = ("hpsg", "parse -g ./config.tdl --format mrs", "<sentences.txt", HpsgResults),
        ["ACE"] = ("hpsg", "-g ./config.tdl -Tq", "<sentences.txt", HpsgResults),
        ["YY"] = ("hpsg", "-g ./config.tdl -Tq -y ./lattices.yy", "lattices.yy", "[ _blé_n<-1:-1> LBL: h1 ARG0: x2 ]"),
        ["explain"] = ("hpsg", "explain -g ./config.tdl", "<sentences.txt", "2 readings"),
        ["profile"] = ("hpsg", "test -g ./config.tdl ./gold", "gold/relations gold/item gold/parse gold/result",
            "2 items: 2 same,"),
        ["TAG"] = ("tag", "parse -g ./grammar.tag ./sentences.txt --format derivation",
            "grammar.tag lexicon.tag sentences.txt", $"{Long}\n{Short}"),
        ["CoNLL-U"] = ("tag", "parse -g ./grammar.tag ./sentences.conllu --format conllu", "sentences.conllu",
            "1\tcafé\tcafé\tNÉ\tN\t_\t2\tNP\t_\tTree=défini\n2\tgelé\tgelé\tV\tV\t_\t0\troot\t_\tTree=résumé"),
        ["piped CoNLL-U"] = ("tag", "parse -g ./grammar.tag --format derivation", "<sentences.conllu", Short),
        ["EBL"] = ("tag", "parse -g ./grammar.tag --ebl ./trained.ebl --strategy stapler ./sentences.txt "
            + "--format derivation", "trained.ebl lexicon.tag", Short),
        ["EBL corpus"] = ("tag", "ebl train -g ./grammar.tag ./corpus.txt ./sentences.conllu -o ./out.ebl",
            "corpus.txt sentences.conllu", "N anchor défini * * - 1\nstate 1\n  V anchor résumé - - - 2"),
        ["XTAG"] = ("xtag", "parse -g ./grammar.gram ./sentences.txt --format derivation",
            "grammar.gram trees.trees lexicon.flat defaults.dat morphology.flat templates.lex counts.data "
            + "syntax_morph.mapping", $"{Short}\n(énoncé[gelé] (défini[café]@1))"),
        ["XMG"] = ("xmg", "parse -g ./grammar.xml ./sentences.txt --format derivation",
            "grammar.xml lemma.xml morph.xml", "(énoncé[été gelé])"),
        ["LTIG"] = ("ltig", "parse -g ./model.ltig ./sentences.txt --format tree", "model.ltig sentences.txt",
            $"{LtigTree}\n{LtigTree}"),
        ["head rules"] = ("ltig", "ltig train ./treebank --rules ./heads.rules -o ./out.ltig",
            "heads.rules treebank/result",
            "tree énoncé !^\ntree\nlink argument left énoncé\nword gelé géler_v géler_v"),
        ["rules.hds"] = ("ltig", "ltig train ./treebank --rules ./rules.hds -o ./out.ltig", "rules.hds",
            "link modifier left énoncé"),
        ["SFG"] = ("sfg", "parse -g ./grammar.sfg ./sentences.txt --format relations", "grammar.sfg sentences.txt",
            "1(géler, café) É(géler, été)"),
    };

    private static readonly Dictionary<string, (string Use, string Grammar)> Grammars = new()
    {
        ["hpsg"] = ("HPSG", "config.tdl"),
        ["tag"] = ("TAG", "grammar.tag"),
        ["xtag"] = ("XTAG", "grammar.gram"),
        ["xmg"] = ("XMG", "grammar.xml"),
        ["ltig"] = ("LTIG", "model.ltig"),
        ["sfg"] = ("SFG", "grammar.sfg"),
    };

    private static readonly ConcurrentDictionary<(string Use, bool HasAccents), string> CleanResults = new();

    public static TheoryData<string> AllUses => [.. Uses.Keys];

    public static TheoryData<string, string> UsesAndWays => Cross(Uses.Keys, Saving.All.Keys);

    public static TheoryData<string, string> GrammarsAndWays => Cross(Grammars.Keys, Saving.All.Keys);

    public static TheoryData<string, string> GrammarsAndCultures => Cross(Grammars.Keys, ["tr-TR", "de-DE"]);

    [Theory]
    [MemberData(nameof(UsesAndWays))]
    public void The_tool_gives_the_result_of_the_clean_file(string use, string way)
    {
        var (saving, (name, command, files, result)) = (Saving.All[way], Uses[use]);
        using var sample = new Sample(name, saving);
        string clean = CleanResults.GetOrAdd(
            (use, saving.HasAccents), _ => Result(sample, sample.Run(command, CleanInput(sample, files))));
        Assert.Contains(saving.Spell(result), clean, StringComparison.Ordinal);

        Assert.All(files.TrimStart('<').Split(' '), file =>
        {
            Assert.Equal(clean, Result(sample, sample.Run(command, sample.Save(file, saving))));
            File.WriteAllText(sample.PathOf(file), sample.Texts[file]);
        });
    }

    [Theory]
    [MemberData(nameof(GrammarsAndWays))]
    public void The_generator_builds_what_the_tool_builds(string name, string way)
    {
        var (saving, (use, grammar)) = (Saving.All[way], Grammars[name]);
        using var sample = new Sample(name, saving);
        Array.ForEach(Uses[use].Files.Split(' '), file => sample.Save(file, saving));

        Assert.Equal(CodeOfTheTool(sample, grammar), CodeOfTheGenerator(sample, grammar));
        Assert.Contains(
            saving.Spell(Uses[use].Result), Result(sample, sample.Run(Uses[use].Command)), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(GrammarsAndCultures))]
    public void The_culture_changes_no_code_and_no_result(string name, string culture)
    {
        var (use, grammar) = Grammars[name];
        using var sample = new Sample(name);
        string command = $"{Uses[use].Command.Split(" --format")[0]} --format json";

        Assert.Equal(Cultures.Under(CultureInfo.InvariantCulture, Work), Cultures.Under(Cultures.Odd(culture), Work));

        List<string> Work() => [.. CodeOfTheGenerator(sample, grammar), Result(sample, sample.Run(command))];
    }

    [Theory]
    [MemberData(nameof(AllUses))]
    public void Paths_may_have_spaces_and_backslashes(string use)
    {
        var (name, command, files, result) = Uses[use];
        using var sample = new Sample(name, place: "a b/é (1), 100%");

        var run = sample.Run(command, CleanInput(sample, files), separator: '\\');

        Assert.Contains(result, Result(sample, run), StringComparison.Ordinal);
    }

    [Fact]
    public void A_backslash_in_the_name_of_a_folder_is_kept()
    {
        using var sample = new Sample("hpsg", place: "a\\b");

        Assert.Equal(HpsgResults, Result(sample, sample.Run(Uses["HPSG"].Command)));
    }

    [Theory]
    [InlineData("hpsg", "config.tdl", "\"grammar.tdl\"", "grammar.tdl", @"""x y\..\gé r.tdl""", "ge\u0301 r.tdl")]
    [InlineData("hpsg", "config.tdl", "tokens.rpp", "tokens.rpp", "re\u0301pp\\t.rpp", "répp/t.rpp")]
    [InlineData("hpsg", "grammar.tdl", "\"lexicon\"", "lexicon.tdl", "\"a\u00A0b\\le\u0301x\"", "a b/léx.tdl")]
    [InlineData("hpsg", "grammar.tdl", "\"lexicon\"", "lexicon.tdl", "\"a\u00A0é-e\u0301\"", "a\u00A0é-e\u0301.tdl")]
    [InlineData("tag", "grammar.tag", "\"lexicon.tag\"", "lexicon.tag", @"""my words\\léx""", "my words/le\u0301x.tag")]
    public void A_file_is_found_however_its_name_is_spelt(
        string name, string namer, string mention, string file, string newMention, string newFile)
    {
        using var sample = new Sample(name);
        var (use, grammar) = Grammars[name];
        Directory.CreateDirectory(Path.GetDirectoryName(sample.PathOf(newFile))!);
        File.Move(sample.PathOf(file), sample.PathOf(newFile));
        File.WriteAllText(sample.PathOf(namer), sample.Texts[namer].Replace(mention, newMention));

        Assert.Equal(Uses[use].Result, Result(sample, sample.Run(Uses[use].Command)));
        Assert.Equal(CodeOfTheTool(sample, grammar), CodeOfTheGenerator(sample, grammar));
    }

    [Fact]
    public void A_gzipped_table_may_be_saved_in_any_way() => Assert.All(Saving.All.Values, saving =>
    {
        using var sample = new Sample("hpsg", saving);
        using (var zipped = new GZipStream(File.Create(sample.PathOf("gold/item.gz")), CompressionLevel.Fastest))
        {
            zipped.Write(sample.Save("gold/item", saving));
        }

        File.Delete(sample.PathOf("gold/item"));
        Assert.Contains("2 items: 2 same,", sample.Run(Uses["profile"].Command).Output, StringComparison.Ordinal);
    });

    [Theory]
    [MemberData(nameof(AllUses))]
    public void Latin_1_that_is_not_declared_is_refused_with_its_place(string use)
    {
        var (name, command, files, _) = Uses[use];
        using var sample = new Sample(name);
        var accented = files.TrimStart('<').Split(' ').Where(file => sample.Texts[file].Contains('é')).ToList();
        Assert.NotEmpty(accented);
        Assert.All(accented, file =>
        {
            var run = sample.Run(command, sample.Save(file, new((_, text) => Encoding.Latin1.GetBytes(text))));

            Assert.Matches(@"invalid UTF-8 \(hex [CE]9\) at line \d+, column \d+; save the file as UTF-8", run.Error);
            File.WriteAllText(sample.PathOf(file), sample.Texts[file]);
        });
    }

    [Theory]
    [InlineData("../irregs.tab", "irregular-forms := irregs.tab.", "", "GG1001")]
    [InlineData("trigger.mtr", "orth-path", "generation-trigger-rules := trigger.mtr.\north-path", "GG1002")]
    public void A_file_that_may_be_missing_is_not_passed_over_if_it_cannot_be_decoded(
        string file, string setting, string newSetting, string id)
    {
        using var sample = new Sample("hpsg");
        File.WriteAllText(sample.PathOf("config.tdl"), sample.Texts["config.tdl"].Replace(setting, newSetting));
        File.WriteAllBytes(sample.PathOf(file), Encoding.Latin1.GetBytes("; é"));

        var run = sample.Run("parse -g ./config.tdl");

        Assert.Matches($"{id}: Cannot read '.*{Path.GetFileName(file)}': invalid UTF-8", run.Error);
    }

    [Theory]
    [InlineData("--timeout", "0,5")]
    [InlineData("--max-memory", "1.500")]
    [InlineData("--beam", "7,5")]
    public void A_number_in_the_way_of_some_locale_is_refused(string option, string number)
    {
        var run = Tool.Run(["parse", "-g", "model.ltig", option, number]);

        Assert.Equal(2, run.Status);
        Assert.Matches($"{option} takes .* not '{number}'", run.Error);
    }

    private static TheoryData<string, string> Cross(IEnumerable<string> firsts, IEnumerable<string> seconds)
    {
        TheoryData<string, string> rows = [];
        foreach (string first in firsts)
        {
            foreach (string second in seconds)
            {
                rows.Add(first, second);
            }
        }

        return rows;
    }

    private static byte[] CleanInput(Sample sample, string files) =>
        Encoding.UTF8.GetBytes(files is ['<', .. var file] ? sample.Texts[file] : "");

    /// <summary>
    /// The output or the written file. Sentences are echoed and predicates are spelt as they were saved, and a blank
    /// line is answered with one, so these differences are taken out.
    /// </summary>
    private static string Result(Sample sample, Tool run)
    {
        Assert.True(run.Status == 0 && !run.Error.Contains("warning", StringComparison.Ordinal), run.Error);
        string text = Directory.GetFiles(sample.Root, "out.*") is [var file] ? File.ReadAllText(file) : run.Output;
        text = text.Replace(sample.Root, ".");
        return string.Join('\n', text.Replace("e\u0301", "é").Replace('\u00A0', ' ').Split('\n')
            .Where(line => line.Trim() is not ("" or "SKIP:")).Select(line => line.TrimEnd()));
    }

    private static IEnumerable<string> CodeOfTheTool(Sample sample, string grammar) => GrammarEmitter
        .Emit(FrontEnds.Compile(sample.PathOf(grammar), new DiskFiles()).Tables!, "App", "G").Select(file => file.Text);

    private static IEnumerable<string> CodeOfTheGenerator(Sample sample, string grammar)
    {
        string config = sample.PathOf(grammar);
        string[] files = [.. FrontEnds.For(config).FindFiles(config, new DiskFiles()).Where(File.Exists)
            .Select(Path.GetFullPath)];
        var item = new GrammarItem(sample.PathOf("app.csproj"), "App", "G", config, "", new(files));
        var result = GeneratorRun.Of(
            new GrammarBuilder(), [GeneratorRun.ListOf(item), .. files.Select(file => new SavedText(file))]);
        Assert.DoesNotContain(result.Diagnostics, found => found.Severity >= DiagnosticSeverity.Warning);
        return result.GeneratedSources.Select(source => source.SourceText.ToString());
    }

    /// <summary>A file as the C# compiler decodes it: by its mark, else as UTF-8, else in a code page.</summary>
    private sealed class SavedText(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            byte[] bytes = File.ReadAllBytes(path);
            return SourceText.From(
                bytes, bytes.Length, System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1);
        }
    }
}
