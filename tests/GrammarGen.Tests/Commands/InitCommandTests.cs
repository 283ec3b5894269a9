using System.Xml.Linq;
using GrammarGen.Cli.Scaffolding;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Commands;

/// <summary>That the projects build and run is for the package tests to show.</summary>
public sealed class InitCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("hpsg", "the dog barks")]
    [InlineData("tag", "Kim sees the dog")]
    [InlineData("sfg", "Joe gave Mary tea")]
    public void A_starter_has_no_warnings_and_parses_the_sentence_that_is_suggested(string formalism, string sentence)
    {
        var run = Tool.Run(["init", _folder.PathOf("new/app"), "--formalism", formalism]);

        Assert.Equal((0, _folder.PathOf("new/app/app.csproj") + "\n"), (run.Status, run.Output));
        Assert.Contains($"dotnet run -- \"{sentence}\"", run.Error, StringComparison.Ordinal);
        string grammar = _folder.PathOf($"new/app/{GrammarOf("new/app/app.csproj")}");
        Assert.Equal(new Tool(0, $"1\t{sentence}\n", ""), Tool.Run(["parse", "-g", grammar, "--count"], sentence));
    }

    [Theory]
    [InlineData(".", "g.tag", "g.tag")]
    [InlineData("app", "g.tag", "../g.tag")]
    [InlineData("app", "R&D; $(x) 5%/g.tag", "../R&D%3B %24(x) 5%25/g.tag")]
    public void An_existing_grammar_stays_in_place_and_is_named_as_MSBuild_needs(string to, string grammar, string item)
    {
        var run = Tool.Run(["init", _folder.PathOf(to), "-g", _folder.Write(grammar, SmallTag.Text)]);

        Assert.Equal(item, GrammarOf(Assert.Single(run.Lines)));
        Assert.Single(Directory.GetFiles(_folder.Root, "*.tag", SearchOption.AllDirectories));
    }

    [Fact]
    public void The_path_to_a_grammar_starts_where_a_link_leads()
    {
        Directory.CreateSymbolicLink(_folder.PathOf("link"), Directory.CreateDirectory(_folder.PathOf("a/b")).FullName);

        Tool.Run(["init", _folder.PathOf("link/app"), "-g", _folder.Write("g.tag", SmallTag.Text)]);

        Assert.Equal("../../../g.tag", GrammarOf("a/b/app/app.csproj"));
    }

    [Theory]
    [InlineData("Program.cs")]
    [InlineData("grammar")]
    [InlineData("grammar/lexicon.tdl")]
    [InlineData("Other.fsproj")]
    public void A_file_in_the_way_is_kept_and_nothing_is_added(string mine)
    {
        string path = _folder.Write(mine, "mine");
        string[] before = Entries();

        var run = Tool.Run(["init", _folder.Root]);

        Assert.Equal(
            new Tool(1, "", $"error: {path} is in the way, so nothing was written; name another folder\n"), run);
        Assert.Equal(before, Entries());
        Assert.Equal("mine", File.ReadAllText(path));
    }

    [Fact]
    public void An_interruption_takes_back_the_files_and_folders()
    {
        using (var addition = new FolderAddition(_folder.PathOf("a/b")))
        {
            addition.Add([new NewFile("c/first", [1])], default);
            Assert.Throws<OperationCanceledException>(() => addition.Add([new NewFile("second", [2])], new(true)));
        }

        Assert.Empty(Entries());
    }

    [Theory]
    [InlineData(1, "the grammar has errors", "-g", "bad.tag")]
    [InlineData(1, "the grammar has errors", "-g", "missing.tag")]
    [InlineData(2, "give one of them", "--formalism", "tag", "-g", "bad.tag")]
    [InlineData(2, "'ltig' not recognized", "--formalism", "ltig")]
    public void A_bad_grammar_or_bad_usage_makes_no_project(int status, string message, params string[] options)
    {
        _folder.Write("bad.tag", "tag 1\ntree (");

        var run = Tool.Run(
            ["init", _folder.PathOf("app"), .. options.Select(o => Path.HasExtension(o) ? _folder.PathOf(o) : o)]);

        Assert.Equal(status, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(_folder.PathOf("app")));
    }

    [Theory]
    [InlineData("old-norse", "old-norse")]
    [InlineData("my parser (2)", "my-parser--2")]
    [InlineData("grammargen", "parser")]
    [InlineData("System.Text", "parser")]
    [InlineData("", "parser")]
    public void A_project_is_named_for_its_folder_if_that_can_work(string folder, string name) =>
        Assert.Equal(name, ProjectTemplate.NameFor("/" + folder));

    private string[] Entries() =>
        [.. Directory.GetFileSystemEntries(_folder.Root, "*", SearchOption.AllDirectories).Order()];

    private string GrammarOf(string project) =>
        XDocument.Load(_folder.PathOf(project)).Descendants("Grammar").Single().Attribute("Include")!.Value;
}
