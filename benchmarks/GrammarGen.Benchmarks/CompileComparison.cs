using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>The tool beside PET's compiler, and the build of a project that has the grammar.</summary>
internal static class CompileComparison
{
    public static void Run(string tool, Peer? flop)
    {
        using var folder = new TemporaryFolder();
        Markdown.Head("measure", "wall time", "CPU time", "peak memory");
        Build(folder);

        var caches = 0;
        Func<Usage>[] pet = flop is var (program, grammar)
            ? [() => Usage.Of([program, Path.GetFileNameWithoutExtension(grammar.Name)], folder: grammar.DirectoryName)]
            : [];
        var runs = Usage.Alternate([() => Start(++caches), () => Start(caches), .. pet]);
        string[] names = ["grammar to tables", "the tool's second start", "PET's `flop`"];
        foreach (var (name, run) in names.Zip(runs))
        {
            Report(name, run, run.PeakMegabytes);
        }

        Usage Start(int cache) =>
            Usage.Of(["env", $"GRAMMARGEN_CACHE={folder.PathOf($"cache{cache}")}", tool, "parse", "-g", Erg.Config]);
    }

    private static void Build(TemporaryFolder folder)
    {
        var project = new ErgProject(folder);
        Report("`dotnet build`", project.Build(), Usage.LargestChildMegabytes);
        project.EditCode();
        Report("the same after a `.cs` edit", project.Build(), null);
    }

    private static void Report(string name, Usage run, double? megabytes) =>
        Markdown.Row(name, $"{run.Wall:0.00} s", $"{run.Cpu:0.00} s", megabytes is null ? "" : $"{megabytes:0} MB");
}
