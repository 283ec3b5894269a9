using System.Text.Json.Nodes;
using GrammarGen.Tests.Support;

// These tests and the feed's `dotnet pack` both build in the checkout.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace GrammarGen.PackageTests;

public class SampleTests
{
    private const string Query = "I need a Delta flight from Tucson to Omaha on Monday after 5 pm";

    [Fact]
    public void The_flight_sample_is_published_as_one_small_binary_that_answers_queries()
    {
        using var folder = new TemporaryFolder();
        var shell = new Shell(Corpora.Checkout, []);

        shell.Dotnet("publish", "samples/AtisParser", "-c", "Release", "-o", folder.Root).Clean();

        string binary = Assert.Single(Directory.GetFileSystemEntries(folder.Root));
        Assert.InRange(new FileInfo(binary).Length, 1_000_000, 15_000_000);
        Assert.Contains(
            "from: Tucson; to: Omaha; date: Monday; time: after 5 pm; airline: Delta\n",
            shell.Run(binary, [Query]).Clean(),
            StringComparison.Ordinal);

        var answers = shell.Run(binary, ["--format", "json"], $"{Query}\nthe to of\n").Clean()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(["stapler", "parser"], answers.Select(answer => (string?)answer["path"]));
        Assert.Equal(["Tucson", null], answers.Select(answer => (string?)answer["request"]?["from"]));
        Assert.Equal(2, shell.Run(binary, ["--format", "xml"]).Status);
    }
}
