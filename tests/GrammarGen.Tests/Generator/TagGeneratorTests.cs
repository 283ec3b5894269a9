using GrammarGen.Generator;
using GrammarGen.Generator.Emit;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis;

namespace GrammarGen.Tests.Generator;

public class TagGeneratorTests
{
    [Fact]
    public void A_TAG_gets_a_class_and_one_warning_for_a_frequent_rule_and_is_not_analysed()
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf("small.tag");
        var item = new GrammarItem("app.csproj", "App", "", path, "", new([path]));
        AdditionalText[] texts = [GeneratorRun.ListOf(item), new EditorText(path, SmallTag.Text + SmallTag.Unselected)];
        int compiled = 0;
        var builder = new GrammarBuilder
        {
            Compile = (grammar, files, cancellation) =>
            {
                compiled++;
                return Compiler.FrontEnds.Compile(grammar, files, cancellation);
            },
        };

        var result = GeneratorRun.Of(builder, texts);

        Assert.Equal(
            ["App.Small.g.cs", "App.Small.Tables.g.cs", "App.Small.Features.g.cs"],
            result.GeneratedSources.Select(source => source.HintName));
        Assert.Equal("GG3107", Assert.Single(result.Diagnostics, d => d.Severity == DiagnosticSeverity.Warning).Id);
        Assert.Empty(builder.VersionOf(GrammarInput.AllOf(texts, default).Single()).Findings(default));
        Assert.Equal(1, compiled);
    }

    [Fact]
    public void The_code_names_each_feature_and_a_value_stays_text()
    {
        var grammar = TagEngines.Compile(SmallTag.Text.Replace("= pl", "= \"pl\u2028 */ #error\""));
        string code = GrammarEmitter.Emit(grammar.Image, null, "G")[^1].Text;

        Assert.Matches(@"// num, bits 0 to 1: .*pl\\u2028 \*/ #error \(\d\)", code);
        Assert.Single(grammar.Parse("dogs bark").Readings);
        Assert.Empty(grammar.Parse("Kim bark").Readings);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(32)]
    [InlineData(33)]
    public void Both_engines_find_a_clash_in_any_of_many_features(int values)
    {
        var features = Enumerable.Range(0, 5).ToList();
        string all = string.Join('/', Enumerable.Range(0, values).Select(value => $"v{value}"));
        string last = $"v{values - 1}";
        var grammar = TagEngines.Compile($$"""
            tag 1
            tree noun = (NP N<>) { {{Each(f => $"NP.b:<f{f}> = N.t:<f{f}>")}} }
            tree verb = (S NP! V<>) { {{Each(f => $"NP.t:<f{f}> = {last}")}} }
            entry go/V = verb
            entry any/N = noun { {{Each(f => $"<f{f}> = {all}")}} }
            {{Each(f => $"\nentry no{f}/N = noun {{ <f{f}> = v0 }}")}}
            """);

        Assert.Single(grammar.Parse("any go").Readings);
        Assert.All(features, feature => Assert.Empty(grammar.Parse($"no{feature} go").Readings));

        string Each(Func<int, string> line) => string.Join(' ', features.Select(line));
    }
}
