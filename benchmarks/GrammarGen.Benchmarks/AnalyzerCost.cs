using System.Globalization;
using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>
/// What the analyzer adds to the build of a project with the ERG, by the C# compiler's own clock. The difference
/// between whole builds would be lost in their noise, and would count the SDK's analyzers too.
/// </summary>
internal static partial class AnalyzerCost
{
    private const int Rounds = 3;

    public static void Run()
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Round()).ToList();
        Markdown.Head("`dotnet build`", "analyzer", "generator", "whole build");
        Report("the first", [.. rounds.Select(round => round.First)]);
        Report("after a `.cs` edit", [.. rounds.Select(round => round.Edited)]);
    }

    private static (Usage First, Usage Edited) Round()
    {
        string[] reporting = ["-p:ReportAnalyzer=true", "-verbosity:detailed", "-tl:off"];
        using var folder = new TemporaryFolder();
        var project = new ErgProject(folder);
        var first = project.Build(reporting);
        project.EditCode();
        return (first, project.Build(reporting));
    }

    private static void Report(string name, Usage[] runs)
    {
        Markdown.Row(
            name,
            Median(run => Seconds(run, "GrammarAnalyzer")),
            Median(run => Seconds(run, "GrammarGenerator")),
            Median(run => run.Wall));

        string Median(Func<Usage, double> figure) => $"{runs.Select(figure).Order().ElementAt(Rounds / 2):0.00} s";
    }

    private static double Seconds(Usage run, string type) => double.Parse(
        ReportLine().Matches(run.Output).First(line => line.Groups["type"].Value == type).Groups["time"].Value
            .Replace(',', '.'),
        CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<time>\d+[.,]\d+) +<?\d+ +GrammarGen\.\w+\.(?<type>\w+)")]
    private static partial Regex ReportLine();
}
