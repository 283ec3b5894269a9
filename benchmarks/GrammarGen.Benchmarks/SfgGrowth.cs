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
        MeasureUnseen(parser);
    }

    /// <summary>Different sentences, each parsed once, so that only what they have in common is remembered.</summary>
    private static void MeasureUnseen(SfgParser parser)
    {
        string[][] slots =
        [
            ["Joe", "she", "the old man", "who does Sue think", "Bill said that Mary", "the dog in the park"],
            ["seems to", "tried to", "will", "is believed to", "persuaded them to", "was not expected to"],
            ["", "want to", "appear to", "be likely to", "promise Ann to"],
            ["give us tea", "be given a book by Kim", "send letters to Tom", "be ill", "arrive", "have been seen"],
            ["", "in London", "today", "with the children"],
        ];
        var random = new Random(1);
        var sentences = Enumerable.Range(0, 20_000)
            .Select(_ => string.Join(' ', slots.Select(slot => slot[random.Next(slot.Length)])))
            .Where(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 10).Distinct().ToList();
        Markdown.Head("different sentences of 10 words, on a new parser", "mean time to the first reading");
        foreach (var count in (int[])[10, 100, sentences.Count])
        {
            var time = Median(() =>
            {
                var fresh = parser.WithoutRoutines();
                sentences[..count].ForEach(sentence => _ = fresh.Parse(sentence).Readings[0].Relations);
            });
            Markdown.Row($"{count}", $"{time / count:0.000} ms");
        }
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

    /// <summary>CPU time in milliseconds, of at least five runs and a fifth of a second.</summary>
    private static double Median(Action run)
    {
        List<double> times = [];
        for (var clock = Stopwatch.StartNew(); times.Count < 5 || clock.ElapsedMilliseconds < 200;)
        {
            var start = Environment.CpuUsage.TotalTime;
            run();
            times.Add((Environment.CpuUsage.TotalTime - start).TotalMilliseconds);
        }

        return times.Order().ElementAt(times.Count / 2);
    }
}
