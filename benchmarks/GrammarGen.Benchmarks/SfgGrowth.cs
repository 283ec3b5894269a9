using System.Diagnostics;
using GrammarGen.Compiler;
using GrammarGen.Generator.Inputs;
using GrammarGen.Sfg;
using GrammarGen.Tests.Support;
using Microsoft.CodeAnalysis;

namespace GrammarGen.Benchmarks;

/// <summary>How the time of the relational grammar of English grows with the length of a sentence.</summary>
internal static class SfgGrowth
{
    private static readonly int[] Lengths = [5, 10, 20, 30, 40, 50];

    public static void Run()
    {
        var path = Path.Combine(Corpora.Checkout, "grammars/relational/english.sfg");
        var image = FrontEnds.Compile(path, new DiskFiles()).Tables!;
        var parser = GeneratedParser.Load<SfgParser>(image, OptimizationLevel.Release);
        var tables = parser.Tables;
        var compiling = Median(() => FrontEnds.Compile(path, new DiskFiles()));
        Markdown.Head("words", "entries", "graphs", "labels", "tables", "compiling");
        Markdown.Row(
            $"{tables.Words.Count}", $"{tables.Entries.Length:N0}", $"{tables.Graphs.Count}",
            $"{tables.Labels.Kinds.Length}", $"{image.Length / 1024} KB", $"{compiling:0} ms");
        Measure(parser, "raising, passive", Raising);
        Measure(parser, "extraction", Extraction);
        Measure(parser, "attachment", Attachment);
    }

    private static string Raising(int words) =>
        $"Joe was {Repeat("believed to be", (words - 4) / 3)}given {Repeat("hot", (words - 4) % 3)}tea";

    private static string Extraction(int words) =>
        $"who does Sue think {Repeat("Bill said", (words - 5) / 2)}{(words % 2 == 0 ? "Joe saw" : "left")}";

    private static string Attachment(int words) =>
        $"Joe saw {Repeat("old", words % 3)}dogs {Repeat("in the park", (words / 3) - 1)}";

    private static string Repeat(string words, int times) => string.Concat(Enumerable.Repeat(words + " ", times));

    private static void Measure(SfgParser parser, string family, Func<int, string> sentenceOf)
    {
        Markdown.Head($"{family}: words", "readings", "states", "count", "first reading", "new parser");
        List<double[]> times = [];
        foreach (var sentence in Lengths.Select(sentenceOf))
        {
            var result = parser.Parse(sentence);
            times.Add(
            [
                Median(() => _ = parser.Parse(sentence).Readings.LongCount),
                Median(() => _ = parser.Parse(sentence).Readings[0].Relations),
                Median(() => _ = parser.WithoutRoutines().Parse(sentence).Readings[0].Relations),
            ]);
            Markdown.Row(
            [
                $"{result.Tokens.Count}", $"{result.Readings.LongCount:N0}", $"{result.Statistics.Edges:N0}",
                .. times[^1].Select(time => $"{time:0.000} ms"),
            ]);
        }

        var growth = times[^1].Zip(times[2], (late, early) => Math.Log(late / early, (double)Lengths[^1] / Lengths[2]));
        Markdown.Row(
            [$"exponent from {Lengths[2]} to {Lengths[^1]}", "", "", .. growth.Select(power => $"{power:0.0}")]);
    }

    /// <summary>In milliseconds, of the runs that fit into a fifth of a second, and of at least five.</summary>
    private static double Median(Action run)
    {
        List<double> times = [];
        for (var clock = Stopwatch.StartNew(); times.Count < 5 || clock.ElapsedMilliseconds < 200;)
        {
            var start = Stopwatch.GetTimestamp();
            run();
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return times.Order().ElementAt(times.Count / 2);
    }
}
