using System.Globalization;
using GrammarGen.Compiler;
using GrammarGen.Ebl;
using GrammarGen.Generator;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tag;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis;

namespace GrammarGen.Tests.Generator;

/// <summary>CompileTo, Ebl and EblCorpus. Each build has a new generator, and all share one cache.</summary>
public sealed class ItemMetadataTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly GrammarItem _item;
    private readonly List<byte[]?> _compiled = [];

    public ItemMetadataTests()
    {
        string grammar = _folder.Write("small.tag", SmallTag.Text);
        _item = new(_folder.PathOf("app.csproj"), "App", "G", grammar, _folder.PathOf("obj"), new([]));
    }

    private TagParser Latest => GeneratedParser.Load<TagParser>(_compiled[^1]!);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", false, "HpsgParser")]
    [InlineData("Tag", false, "Tag.TagParser")]
    [InlineData("tag", true, "Tag.TagParser")]
    [InlineData("", true, "Tag.TagParser")]
    public void A_target_or_a_corpus_makes_a_TAG_of_an_HPSG(string target, bool hasCorpus, string parser)
    {
        var result = Build(_item with
        {
            Config = OwnGrammars.PathOf("kasper/config.tdl"),
            CompileTo = target,
            EblCorpus = hasCorpus ? _folder.Write("corpus.txt", "what Kim wants to give to Sandy") : "",
        });

        string code = string.Concat(result.GeneratedSources.Select(source => source.SourceText));
        Assert.Contains($"global::GrammarGen.{parser} Parser", code, StringComparison.Ordinal);
        Assert.Equal(hasCorpus, code.Contains("Step(int state, int tag)", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Ltag", "", "", "is 'Ltag'")]
    [InlineData("", "a.ebl", "a.txt", "both Ebl and EblCorpus")]
    public void Bad_metadata_is_reported_at_the_project(string target, string ebl, string corpus, string message) =>
        AssertError(_item with { CompileTo = target, Ebl = ebl, EblCorpus = corpus }, "GG1904", "app.csproj", message);

    [Fact]
    public void Only_an_HPSG_can_be_compiled_to_a_TAG() =>
        AssertError(_item with { Config = "g.sfg", CompileTo = "Tag" }, "GG1904", "app.csproj", "neither a TAG");

    [Fact]
    public void A_missing_file_is_reported_at_the_project_until_it_is_there()
    {
        string missing = _folder.PathOf("missing.tag"), id = Compiler.Diagnostics.DiagnosticRules.MissingFile.Id;

        AssertError(_item with { Config = missing }, id, "app.csproj", "missing.tag");
        AssertError(_item with { Ebl = missing }, id, "app.csproj", "missing.tag");
        AssertError(_item with { EblCorpus = missing }, id, "app.csproj", "missing.tag");

        File.WriteAllText(missing, "dogs bark");
        Assert.Empty(Build(_item with { EblCorpus = missing }).Diagnostics);
    }

    [Fact]
    public void A_transducer_serves_until_its_grammar_is_edited()
    {
        Build(_item with { EblCorpus = _folder.Write("corpus.txt", "dogs bark") });
        var tables = Latest.Tables;
        var item = _item with { Ebl = _folder.Write("small.ebl", EblWriter.Write(tables.Transducer!, tables)) };

        Assert.Empty(Build(item).Diagnostics);
        Assert.Equal(TagPath.Stapler, Latest.Parse("dogs bark").Path);

        File.AppendAllText(item.Config, "entry cats/N = noun\n");
        AssertError(item, "GG3302", "small.ebl", "train");
    }

    [Fact]
    public void A_damaged_transducer_is_reported_in_its_file() =>
        AssertError(_item with { Ebl = _folder.Write("small.ebl", "dogs bark") }, "GG3301", "small.ebl", "ebl");

    [Fact]
    public void A_corpus_is_trained_on_again_only_after_an_edit()
    {
        var item = _item with { EblCorpus = _folder.Write("corpus.txt", "dogs bark\n") };
        Build(item);
        Build(item);
        Assert.Single(_compiled);
        Assert.Equal(TagPath.Parser, Latest.Parse("Kim sees dogs").Path);

        File.AppendAllText(item.EblCorpus, "Kim sees Kim\nbark bark\n");
        var warning = Assert.Single(Build(item).Diagnostics);

        Assert.Equal(TagPath.Stapler, Latest.Parse("Kim sees dogs").Path);
        Assert.Equal(("GG3303", 2), (warning.Id, warning.Location.GetLineSpan().StartLinePosition.Line));
    }

    private void AssertError(GrammarItem item, string id, string file, string message)
    {
        var result = Build(item);

        var error = Assert.Single(result.Diagnostics);
        Assert.Equal((id, file), (error.Id, Path.GetFileName(error.Location.GetLineSpan().Path)));
        Assert.Contains(message, error.GetMessage(CultureInfo.InvariantCulture), StringComparison.OrdinalIgnoreCase);
        Assert.Empty(result.GeneratedSources);
    }

    private GeneratorRunResult Build(GrammarItem item)
    {
        var builder = new GrammarBuilder
        {
            Compile = (request, files, cancellation) =>
            {
                var compilation = FrontEnds.Compile(request, files, cancellation);
                _compiled.Add(compilation.Tables);
                return compilation;
            },
        };
        return GeneratorRun.Of(builder, GeneratorRun.ListOf(item));
    }
}
