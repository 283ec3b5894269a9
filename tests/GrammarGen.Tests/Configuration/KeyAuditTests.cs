using GrammarGen.Compiler;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Configuration;

public class KeyAuditTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Corpora.Checkout, "docs/configuration.md"));

    [Theory]
    [InlineData("generation-roots := root.", "info GG1303: 'generation-roots' is ignored: it is for generation.")]
    [InlineData("post-model-path := none.hmm.", "info GG1303: 'post-model-path' is ignored: it needs 'english-pos")]
    [InlineData("idiom-rules := none.mtr.", "info GG1303: 'idiom-rules' is ignored: idioms are checked only if")]
    [InlineData("transfer := disabled.", "info GG1303")]
    [InlineData("transfer := enabled.", "warning GG1305: 'transfer' is ignored: transfer grammars are not supported.")]
    [InlineData("cleanup-rules := c.mtr.", "warning GG1305")]
    [InlineData("colour := blue.", "warning GG1304: 'colour' is ignored: there is no such key.")]
    [InlineData("invent-top := no.",
        "warning GG1304: 'invent-top' is ignored: there is no such key. Did you mean 'invent-ltop'?")]
    [InlineData("verison := v.", "warning GG1304: 'verison' is ignored: there is no such key. Did you mean 'version'?")]
    public void A_key_that_is_not_read_is_reported_with_the_reason(string setting, string expected)
    {
        var found = Assert.Single(new TinyGrammar { Settings = setting }.Diagnostics);

        Assert.StartsWith("config.tdl(6,1): " + expected, found.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_key_that_is_read_is_not_reported_whatever_its_case() =>
        Assert.Empty(new TinyGrammar { Settings = "Invent-LTOP := no." }.Diagnostics);

    [Fact]
    public void A_key_is_reported_once_at_its_last_setting() => Assert.Equal(
        7, Assert.Single(new TinyGrammar { Settings = "version := a. VERSION := b." }.Diagnostics).Location.Line);

    [Fact]
    public void After_an_error_only_a_likely_misspelling_is_reported()
    {
        var grammar = new TinyGrammar { Types = "a := top.", Settings = "top-typ := top. invent-ltop := no." };
        Assert.Equal(["top", "top-typ"], grammar.Diagnostics.Select(diagnostic => diagnostic.Subject));
    }

    [Theory]
    [InlineData("a := cons & [ FIRST #x, REST < #x, ... > ].\nA := CONS & [FIRST #x, REST <#x, ...>].", "GG1110")]
    [InlineData("a := cons & [ FIRST \"a\" ]. a := cons & [ FIRST \"A\" ].", "GG1102")]
    [InlineData("a := cons & [ REST < cat > ]. a := cons & [ REST < cat, ... > ].", "GG1102")]
    [InlineData("a := cons. a :+ [ FIRST cat ]. a := cons.", "GG1102")]
    [InlineData(":include \"twice\". :include \"twice\".", "GG1110")]
    [InlineData(":include \"twice\". a :+ [ REST null ]. :include \"twice\".", "GG1102")]
    public void A_second_definition_is_a_warning_only_if_it_changes_something(string types, string id)
    {
        var grammar = new TinyGrammar { Types = types, Files = { ["twice.tdl"] = "a := cons. a :+ [ FIRST cat ]." } };
        Assert.Equal(id, Assert.Single(grammar.Diagnostics).Rule.Id);
    }

    [Fact]
    public void Every_key_that_may_be_ignored_is_documented() => Assert.All(
        IgnoredKeys.Harmless.Keys.Concat(IgnoredKeys.Unsupported.Keys).Where(key => key[0] != 'ü'),
        key => Assert.Contains($"`{key}`", Page, StringComparison.Ordinal));

    [Fact]
    public void Every_documented_key_is_known()
    {
        var keys = Page.Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(row => row.Split('|')[1].Split(',').Select(key => key.Trim(' ', '`')))
            .ToList();
        Assert.Contains("grammar-top", keys);
        var files = new TinyGrammar().Sources();
        files["config.tdl"] = string.Concat(keys.Select(key => $"{key} := .\n")) + files["config.tdl"];
        Assert.All(
            GrammarCompiler.Compile("config.tdl", files).Diagnostics,
            diagnostic => Assert.Equal(DiagnosticRules.IgnoredKey, diagnostic.Rule));
    }

    [CorpusFact]
    public void No_key_of_the_corpora_is_unknown()
    {
        // One grammar stands for all those that set the same keys.
        var configs = Directory.GetFiles(Corpora.Root, "config*.tdl", SearchOption.AllDirectories)
            .Where(path => !path.Contains(".common.", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .DistinctBy(Keys);
        Assert.All(configs, config =>
        {
            var compilation = GrammarCompiler.Compile(config, Loaded.Disk);
            Assert.NotNull(compilation.Tables);
            Assert.DoesNotContain(compilation.Diagnostics, diagnostic => diagnostic.Rule == DiagnosticRules.UnknownKey);
        });

        static string Keys(string config)
        {
            var diagnostics = new DiagnosticBag();
            var settings = ConfigReader.Read(config, new(Loaded.Disk, diagnostics, default), diagnostics)!.Settings;
            return string.Join(" ", settings.Select(setting => setting.Key).Distinct().Order(StringComparer.Ordinal));
        }
    }
}
