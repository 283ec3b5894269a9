using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>XTAG as a published binary, beside lem's parser and feature checker.</summary>
internal sealed partial class XtagComparison(string parser, double timeout)
{
    // The checker may loop on a broken forest, so the time-out covers both. A failure is a result here.
    private const string Lem = """
        timeout "$0" sh -c 'bin/parser.bin data/english/english.grammar lib/xtag.prefs |
          bin/checker data/english/feat_templates.dat data/english/xtag.gram.featdb' && echo FINISHED; true
        """;

    // A sentence that runs out of time makes the exit status 1.
    private const string Tolerant = """ "$0" "$@"; [ $? -le 1 ] """;

    public void Run(string? lem, double lemSeconds, int atisSentences)
    {
        using var folder = new TemporaryFolder();
        string[] sentences =
        [
            .. Directory.GetFiles(Corpora.PathOf("xtag/suites"), "*.cleaned").Order().SelectMany(File.ReadLines)
                .Select(line => line.Trim()).Where(line => line.Length > 0),
        ];
        var shortest = folder.Write("shortest.txt", sentences.MinBy(sentence => sentence.Length) + "\n");
        var start = Usage.Alternate(() => Ours(shortest))[0];
        var (slowest, wall) = sentences.Select(text => (text, Ours(folder.Write("one.txt", text + "\n")).Wall))
            .MaxBy(run => run.Wall);
        var all = folder.Write("all.txt", string.Join("\n", sentences) + "\n");
        Markdown.Head("measure", "GrammarGen");
        Markdown.Row("start to first result", $"{1000 * start.Wall:0} ms");
        var total = Usage.Alternate(() => Ours(all))[0];
        Markdown.Row($"all {sentences.Length} suite items, CPU time", $"{total.Cpu:0.00} s");
        Markdown.Row($"slowest, with start-up: {slowest}", $"{1000 * wall:0} ms");
        if (lem is not null)
        {
            Compare(lem, lemSeconds, sentences, folder);
        }

        RunAtis(atisSentences, folder);
    }

    [GeneratedRegex(@"^[1-9]\d*\t", RegexOptions.Multiline)]
    private static partial Regex Parsed();

    [GeneratedRegex(@"^\d+\t", RegexOptions.Multiline)]
    private static partial Regex Counted();

    /// <summary>
    /// The order is random, so the sentences within lem's time are a fair sample. It gets a process for each, as it may
    /// crash, and its start-up is taken off each time. Ours is left in. What lem does not finish is left out.
    /// </summary>
    private void Compare(string lem, double seconds, string[] sentences, TemporaryFolder folder)
    {
        Usage Peer(string input) => Usage.Of(["sh", "-c", Lem, $"{timeout}"], input, lem, readsMemory: false);
        var start = Usage.Alternate(() => Peer("/dev/null"))[0];
        string[] order = [.. sentences];
        new Random(1).Shuffle(order);
        List<string> finished = [];
        var (tried, spent, cpu) = (0, 0.0, 0.0);
        for (; tried < order.Length && spent < seconds; tried++)
        {
            var run = Peer(folder.Write("one.txt", order[tried] + "\n"));
            spent += run.Wall;
            if (run.Output.Contains("\nend\nFINISHED", StringComparison.Ordinal))
            {
                finished.Add(order[tried]);
                cpu += run.Cpu - start.Cpu;
            }
        }

        var input = folder.Write("finished.txt", string.Concat(finished.Select(sentence => sentence + "\n")));
        var ours = Usage.Alternate(() => Ours(input))[0];
        if (finished.Count == 0 || Counted().Count(ours.Output) != finished.Count)
        {
            throw new InvalidOperationException("lem finished no sentence, or we did not count all that it finished.");
        }

        Markdown.Head("lem finished", "lem's start-up", "lem, CPU after start-up", "ours, CPU with start-up", "ratio");
        Markdown.Row(
            $"{finished.Count} of {tried} tried", $"{1000 * start.Cpu:0} ms", $"{cpu:0.00} s", $"{ours.Cpu:0.00} s",
            $"{cpu / ours.Cpu:0.0}");
    }

    private void RunAtis(int count, TemporaryFolder folder)
    {
        var blocks = File.ReadAllText(Corpora.PathOf("atis/en_atis-ud-dev.conllu"))
            .Split("\n\n", StringSplitOptions.RemoveEmptyEntries).Take(count).ToList();
        var plain = blocks.Select(block => string.Join(
            " ",
            block.Split('\n').Select(line => line.Split('\t')).Where(row => row.Length > 1).Select(row => row[1])));
        (string Name, string Format, string Path)[] inputs =
        [
            ("plain", "text", folder.Write("atis.txt", string.Concat(plain.Select(line => line + "\n")))),
            ("gold tags", "conllu", folder.Write("atis.conllu", string.Concat(blocks.Select(block => block + "\n\n")))),
        ];
        Markdown.Head("ATIS dev", "start", "parsed", "gave up", "CPU time");
        foreach (var (name, format, path) in inputs)
        {
            foreach (var start in (string[])["S", "S,NP,PP"])
            {
                var run = Ours(path, "--input", format, "--start", start);
                var (parsed, counted) = (Parsed().Count(run.Output), Counted().Count(run.Output));
                Markdown.Row(
                    name, start, $"{parsed} of {blocks.Count}", $"{blocks.Count - counted}", $"{run.Cpu:0.00} s");
            }
        }
    }

    private Usage Ours(string input, params string[] options) => Usage.Of(
        ["sh", "-c", Tolerant, parser, "--count", "--timeout", $"{timeout}", .. options], input, readsMemory: false);
}
