using System.Text.Json.Nodes;
using GrammarGen.Compiler.Ebl;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>The published samples/AtisParser, run as a user would, with all of its output.</summary>
internal static class SampleFigures
{
    private const string Query = "I need a Delta flight from Reno to Boise on Monday morning";
    private const int Starts = 21;

    public static void Run(string parser)
    {
        using var folder = new TemporaryFolder();
        string dev = Corpora.PathOf("atis/en_atis-ud-dev.conllu");
        var queries = CorpusSentence.ReadAll(dev, File.ReadAllText(dev)).ConvertAll(sentence => sentence.Text + "\n");
        string input = folder.Write("dev.txt", string.Concat(queries));

        var all = Usage.Alternate(() => Usage.Of([parser, "--json"], input))[0];
        var paths = all.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)
            .Where(answer => answer["error"] is null).Select(answer => (string?)answer["path"]).ToList();

        Markdown.Head("measure", "value");
        Markdown.Row("size", $"{new FileInfo(parser).Length / 1e6:F1} MB");
        Markdown.Row("start to first answer", TimeOf(parser, Query));
        Markdown.Row("of that, starting any program from a shell", TimeOf("true"));
        Markdown.Row("queries a second of CPU time, start-up included", $"{queries.Count / all.Cpu:N0}");
        Markdown.Row("peak memory", $"{all.PeakMegabytes:F0} MB");
        Markdown.Row("queries with a parse", Share(paths.Count, queries.Count));
        Markdown.Row("of those, answered by the stapler", Share(paths.Count(path => path == "stapler"), paths.Count));

        static string Share(int part, int whole) => $"{part} of {whole}, {100.0 * part / whole:F1}%";
    }

    private static string TimeOf(params string[] command)
    {
        var runs = Enumerable.Range(0, Starts).Select(_ => Usage.Of(command, readsMemory: false)).ToList();
        return $"{Median(run => run.Wall):F0} ms, {Median(run => run.Cpu):F0} ms CPU";

        double Median(Func<Usage, double> seconds) => 1000 * runs.Select(seconds).Order().ElementAt(Starts / 2);
    }
}
