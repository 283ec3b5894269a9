using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

/// <summary>The projects that <c>init</c> makes. The tutorial has that of an HPSG.</summary>
[Collection(nameof(LocalFeed))]
public class InitTests(LocalFeed feed)
{
    [Theory]
    [InlineData("tag", "(transitive[sees] (noun[Kim]@1) (count-noun[dog]@2.2 (determiner[the]@0)))")]
    [InlineData("sfg", "1(give, Joe) 3(give, Mary) 2(give, tea)")]
    public void A_starter_runs_as_init_says(string formalism, string lastLine)
    {
        var shell = feed.NewWorkplace($"init-{formalism}");
        var init = shell.Run(feed.Tool, ["init", "my parser", "--formalism", formalism]);

        // The last step, a native publish, is slow, and is the same for every formalism.
        string output = shell.Bash(string.Join('\n', init.Error.TrimEnd().Split('\n')[1..^1])).Clean();

        Assert.StartsWith("Readings: 1\n", output, StringComparison.Ordinal);
        Assert.EndsWith($"\n{lastLine}\n", output, StringComparison.Ordinal);
    }

    [Fact]
    public void An_existing_grammar_gets_a_project_whatever_its_path_and_the_folders_above()
    {
        const string Model = "R&D; 5% $(x)/@m.ltig";
        var shell = feed.NewWorkplace("init-ltig");
        feed.Folder.Write($"init-ltig/{Model}", File.ReadAllBytes(FrozenFiles.PathOf("kasper.ltig")));
        File.Copy(
            Path.Combine(Corpora.Checkout, "Directory.Packages.props"),
            feed.Folder.PathOf("init-ltig/Directory.Packages.props"));

        shell.Run(feed.Tool, ["init", "app", "-g", Model]).Clean();

        Assert.StartsWith(
            "Readings: 1\n(head-subj (sandy Sandy) (head-comps (gives gives)",
            shell.Run("dotnet", ["run", "--project", "app"], "Sandy gives Kim to Sandy\n").Clean(),
            StringComparison.Ordinal);
    }
}
