using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>A published binary beside PET's parser. Each process sees each sentence once.</summary>
internal sealed partial class ParsingComparison(string parser, Peer? cheap)
{
    private static readonly string[] PetOptions = ["-packing=7", "-verbose=1", "-limit=100000", "-memlimit=4000"];

    public void Run()
    {
        using var folder = new TemporaryFolder();
        var first = folder.Write("first.txt", File.ReadLines(Erg.Suite("mrs")).First() + "\n");
        var start = Usage.Alternate([() => Ours(first), .. Pet(first)]);
        Markdown.Head("measure", "GrammarGen", "PET", "ratio");
        Compare("start to first result", start, run => 1000 * run.Wall, "{0:0} ms");

        Dictionary<string, Usage[]> suites = [];
        foreach (var suite in Erg.Suites)
        {
            var input = Erg.Suite(suite);
            var runs = suites[suite] = Usage.Alternate(
            [
                () => Ours(input, "--engine", "tables"),

                // Reading the memory would take time from the threads when there are only two cores.
                () => Usage.Of([parser, "--count", "--jobs", "2"], input, readsMemory: false),
                () => Ours(input),
                .. Pet(input),
            ]);
            RequireSameCounts(runs);
            Usage[] afterStart = [.. runs.Skip(2).Zip(start, Less)];
            Compare($"`{suite}`, CPU time after start-up", afterStart, run => run.Cpu, "{0:0.00} s");
            Compare($"`{suite}`, peak memory", runs[2..], run => run.PeakMegabytes, "{0:0} MB");
        }

        Markdown.Head("after start-up", "generated", "tables", "ratio", "one thread, wall", "two threads", "ratio");
        foreach (var (suite, runs) in suites)
        {
            var (tables, two, one) = (Less(runs[0], start[0]), Less(runs[1], start[0]), Less(runs[2], start[0]));
            Markdown.Row(
                $"`{suite}`", $"{one.Cpu:0.00} s", $"{tables.Cpu:0.00} s", $"{tables.Cpu / one.Cpu:0.00}",
                $"{one.Wall:0.00} s", $"{two.Wall:0.00} s", $"{one.Wall / two.Wall:0.00}");
        }

        RunHardSentences(folder);
    }

    private static Usage Less(Usage run, Usage start) =>
        run with { Cpu = run.Cpu - start.Cpu, Wall = run.Wall - start.Wall };

    private static void Compare(string measure, Usage[] runs, Func<Usage, double> figure, string format)
    {
        var cells = Array.ConvertAll(runs, run => string.Format(null, format, figure(run)));
        string[] ratio = runs is [var ours, var pet] ? [$"{figure(pet) / figure(ours):0.0}"] : ["", ""];
        Markdown.Row([measure, .. cells, .. ratio]);
    }

    /// <summary>A time means nothing unless the same work was done.</summary>
    private static void RequireSameCounts(Usage[] runs)
    {
        var counts = Array.ConvertAll(
            runs, run => string.Join(" ", Count().Matches(run.Output).Select(match => match.Groups["n"].Value)));
        if (counts[0].Length == 0 || counts.Distinct().Count() != 1)
        {
            throw new InvalidOperationException("The runs differ in their numbers of readings.");
        }
    }

    [GeneratedRegex(@"^(?<n>\d+)\t|^readings: (?<n>\d+)", RegexOptions.Multiline)]
    private static partial Regex Count();

    private void RunHardSentences(TemporaryFolder folder)
    {
        string[] command = [parser, "-n", "1", "--format", "json"];
        var runs = File.ReadLines(Erg.Suite("hard"))
            .Select(sentence => Usage.Alternate(() => Usage.Of(command, folder.Write("hard.txt", sentence)))[0])
            .ToList();
        var parsed = runs.Count(run => run.Output.Contains("\"readings\":1,", StringComparison.Ordinal));
        Markdown.Head("`hard.txt`, first reading", "slowest, with start-up", "highest peak memory");
        var (wall, peak) = (runs.Max(run => run.Wall), runs.Max(run => run.PeakMegabytes));
        Markdown.Row($"{parsed} of {runs.Count}", $"{wall:0.00} s", $"{peak:0} MB");
    }

    private Usage Ours(string input, params string[] options) => Usage.Of([parser, "--count", .. options], input);

    private Func<Usage>[] Pet(string input) => cheap is var (program, grammar)
        ? [() => Usage.Of([program, .. PetOptions, grammar.Name], input, grammar.DirectoryName)]
        : [];
}
