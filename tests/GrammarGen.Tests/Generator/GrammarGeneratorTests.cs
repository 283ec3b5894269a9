using System.Globalization;
using System.Text;
using GrammarGen.Generator;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace GrammarGen.Tests.Generator;

public sealed class GrammarGeneratorTests : IDisposable
{
    private static readonly CSharpCompilation NoCode = CSharpCompilation.Create(
        "App",
        references: Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Append(typeof(HpsgParser).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path)),
        options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

    private readonly TemporaryFolder _folder = new();
    private readonly Dictionary<string, AdditionalText> _texts = [];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Two_grammars_compile_side_by_side_in_the_root_namespace()
    {
        var code = Code("""
            using my_app.@class;
            class C { int M() => One.Parse("").Readings.Count + Second.Parser.Parse("").Readings.Count; }
            """);

        Driver(Item("first", "One"), Item("second"))
            .RunGeneratorsAndUpdateCompilation(code, out var all, out var found);

        Assert.Empty(found);
        Assert.DoesNotContain(all.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    [Fact]
    public void A_project_without_grammars_gets_nothing() => Assert.Empty(Run(Driver()).GeneratedSources);

    [Fact]
    public void Editing_code_or_some_other_file_does_no_grammar_work()
    {
        var driver = Driver(Item("english")).RunGenerators(Code("class A;"));

        driver = driver.AddAdditionalTexts([new EditorText(_folder.PathOf("notes.txt"), "")]);

        Assert.Equal([Cached], Reasons(driver.RunGenerators(Code("class B;")).GetRunResult().Results[0]));
    }

    [Fact]
    public void An_unsaved_edit_rebuilds_only_its_own_grammar()
    {
        var driver = Driver(Item("first"), Item("second")).RunGenerators(NoCode);
        string rules = _folder.PathOf("second/rules.tdl");

        var edited = new EditorText(rules, "\n\nrule := no-such-type.");
        var result = Run(driver.ReplaceAdditionalText(_texts[rules], edited));

        Assert.Equal([Cached, Modified], Reasons(result));
        var place = result.Diagnostics.First(d => d.Severity == DiagnosticSeverity.Error).Location.GetLineSpan();
        Assert.Equal((rules, new LinePosition(2, 8)), (Path.GetFullPath(place.Path), place.StartLinePosition));
    }

    [Fact]
    public void A_new_driver_takes_code_and_warnings_from_the_cache()
    {
        var item = Item("english");
        string irregs = _folder.PathOf("english/irregs.tab");
        _texts[irregs] = new EditorText(irregs, "two fields");
        var first = Run(Driver(item));
        var entries = Directory.GetFiles(_folder.PathOf("obj/English")).ToDictionary(f => f, File.ReadAllBytes);
        string list = entries.MinBy(entry => entry.Value.Length).Key;

        // A build would put a new file in the list's place, and that would not be read-only.
        File.SetAttributes(list, FileAttributes.ReadOnly);
        var second = Run(Driver(item));

        Assert.True(File.GetAttributes(list).HasFlag(FileAttributes.ReadOnly));
        File.SetAttributes(list, FileAttributes.Normal);
        Assert.Equal(DiagnosticSeverity.Warning, second.Diagnostics.Single().Severity);
        Assert.Equal(first.Diagnostics.Single().ToString(), second.Diagnostics.Single().ToString());
        Assert.Equal(
            first.GeneratedSources.Select(source => source.SourceText.ToString()),
            second.GeneratedSources.Select(source => source.SourceText.ToString()));
    }

    [Fact]
    public void A_file_that_MSBuild_has_not_listed_yet_is_read_from_disk()
    {
        var item = Item("english");
        _texts.Remove(_folder.PathOf("english/rules.tdl"));

        Assert.Empty(Run(Driver(item)).Diagnostics);
    }

    [Fact]
    public void Bytes_that_Roslyn_took_for_Latin_1_are_an_error_as_in_the_tool()
    {
        var item = Item("english");
        string rules = _folder.Write("english/rules.tdl", [.. "; caf"u8, 0xE9, .. "\n"u8]);
        _texts[rules] = new EditorText(rules, "; café\n", Encoding.Latin1);

        var found = Run(Driver(item)).Diagnostics;

        Assert.Contains(found, d => Message(d).Contains("invalid UTF-8", StringComparison.Ordinal));
    }

    [Fact]
    public void An_exception_becomes_a_diagnostic_and_spares_other_grammars()
    {
        GrammarItem[] items = [Item("first"), Item("second")];
        _texts[items[0].Config] = new EditorText(items[0].Config, null);

        var result = Run(Driver(items));

        Assert.Equal("GG1900", result.Diagnostics.Single().Id);
        Assert.Contains("the editor is on fire", Message(result.Diagnostics[0]), StringComparison.Ordinal);
        Assert.NotEmpty(result.GeneratedSources);
    }

    [Theory]
    [InlineData("My Grammar", "GG1901")]
    [InlineData("class", "GG1901")]
    [InlineData("A.B", "GG1901")]
    [InlineData("Parser", "GG1901")]
    [InlineData("first", "GG1902")]
    public void A_bad_or_repeated_name_is_reported_at_the_project(string name, string id)
    {
        var error = Run(Driver(Item("first"), Item("second", name))).Diagnostics.Single();

        Assert.Equal((id, _folder.PathOf("app.csproj")), (error.Id, error.Location.GetLineSpan().Path));
    }

    [Theory]
    [InlineData("/g/english/config.tdl", "English")]
    [InlineData("/g/old-norse/grammar/ace/config.tdl", "OldNorse")]
    [InlineData("/g/erg/ace/config-dict.tdl", "ConfigDict")]
    [InlineData("/g/2007/config.tdl", "Grammar2007")]
    [InlineData("/config.tdl", "Grammar")]
    public void A_missing_name_comes_from_the_path(string config, string name) =>
        Assert.Equal(name, ClassNames.DefaultName(config));

    [Fact]
    public void Any_path_survives_the_list_of_items()
    {
        var item = new GrammarItem("p", "", "", "a;b #\t%09\n", "", new(["c=d, é"]))
        {
            CompileTo = "Tag",
            Ebl = "e\t.ebl",
            EblCorpus = "f;%.txt",
        };

        Assert.Equal([item, item], GrammarItem.ReadList(GrammarItem.WriteList([item, item])));
    }

    private static CSharpCompilation Code(string text) => NoCode.AddSyntaxTrees(CSharpSyntaxTree.ParseText(text));

    private static GeneratorRunResult Run(GeneratorDriver driver) =>
        driver.RunGenerators(NoCode).GetRunResult().Results[0];

    private static string Message(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    private static IEnumerable<IncrementalStepRunReason> Reasons(GeneratorRunResult result) =>
        result.TrackedSteps[GrammarGenerator.BuildStep].SelectMany(step => step.Outputs)
            .Select(output => output.Reason);

    /// <summary>
    /// A copy of the English grammar in <paramref name="folder"/>, as the MSBuild task would list it.
    /// </summary>
    private GrammarItem Item(string folder, string name = "")
    {
        _folder.Copy(EnglishGrammar.Folder, folder);
        string[] files = Directory.GetFiles(_folder.PathOf(folder), "*", SearchOption.AllDirectories);
        foreach (string file in files)
        {
            _texts[file] = new EditorText(file, File.ReadAllText(file));
        }

        string config = _folder.PathOf($"{folder}/config.tdl");
        return new(_folder.PathOf("app.csproj"), "my-app.class", name, config, _folder.PathOf("obj"), new(files));
    }

    private CSharpGeneratorDriver Driver(params GrammarItem[] items) => CSharpGeneratorDriver.Create(
        [new GrammarGenerator(new GrammarBuilder()).AsSourceGenerator()],
        [new EditorText(_folder.PathOf(GrammarItem.ListName), GrammarItem.WriteList(items)), .. _texts.Values],
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));
}
