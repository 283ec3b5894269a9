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
        folder.Write("app/Program.cs", "System.Console.WriteLine(App.Erg.Parse(args[0]).Readings.Count);");
        folder.Write("app/App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Import Project="{Corpora.Checkout}/src/Build/GrammarGen.Local.targets" />
              <ItemGroup><Grammar Include="{Erg.Config}" Name="Erg" /></ItemGroup>
            </Project>
            """);

        // With one node and no servers, all the work is done by processes that are waited for.
        string[] build = ["dotnet", "build", "-c", "Release", "-m:1", "--disable-build-servers", "--no-dependencies"];
        Report("`dotnet build`", Usage.Of(build, folder: folder.PathOf("app")), Usage.LargestChildMegabytes);
        folder.Write("app/Other.cs", "internal static class Other;");
        Report("the same after a `.cs` edit", Usage.Of(build, folder: folder.PathOf("app")), null);
    }

    private static void Report(string name, Usage run, double? megabytes) =>
        Markdown.Row(name, $"{run.Wall:0.00} s", $"{run.Cpu:0.00} s", megabytes is null ? "" : $"{megabytes:0} MB");
}
