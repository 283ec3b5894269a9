using System.Diagnostics;
using System.Text.RegularExpressions;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Types;
using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>Inputs far larger than the corpora, made from them or from a seed.</summary>
internal static partial class Scaling
{
    public static void Run(string parser)
    {
        LargeLexicon();
        Markdown.Head("40,000 authored types, in", "greatest lower bounds added", "closure and encoding");
        Array.ForEach([2, 3, 4], LargeHierarchy);
        LongRun(parser);
    }

    /// <summary>Each sentence has one word replaced by any other, so that new signs keep coming.</summary>
    private static void LongRun(string parser)
    {
        var random = new Random(1);
        var sentences = Erg.Suites.Select(Erg.Suite).SelectMany(File.ReadLines).Select(s => s.Split(' ')).ToArray();
        var words = sentences.SelectMany(sentence => sentence).ToArray();
        var lines = Enumerable.Range(0, 100_000).Select(_ =>
        {
            string[] sentence = [.. sentences[random.Next(sentences.Length)]];
            sentence[random.Next(sentence.Length)] = words[random.Next(words.Length)];
            return string.Join(" ", sentence);
        });

        using var folder = new TemporaryFolder();
        List<long> resident = [];
        var input = folder.Write("long.txt", string.Join("\n", lines));
        var run = Usage.Of([parser, "--count"], input, watch: p => resident.Add(Usage.Kilobytes(p, "VmRSS")));
        var limits = run.Output.AsSpan().Count("passed the memory limit");
        Markdown.Head("100,000 sentences", "memory, first tenth", "fifth", "last", "peak", "sentences at the limit");
        Markdown.Row($"{run.Cpu:0} s", Tenth(0), Tenth(4), Tenth(9), $"{run.PeakMegabytes:0} MB", $"{limits}");

        string Tenth(int i)
        {
            var samples = resident.GetRange(resident.Count * i / 10, resident.Count / 10);
            return $"{samples.Order().ElementAt(samples.Count / 2) / 1024} MB";
        }
    }

    private static void LargeLexicon()
    {
        Markdown.Head("lexical entries", "to tables, once the compiler is warm", "tables");
        _ = Erg.Image;
        foreach (var copies in (int[])[1, 2, 5, 10])
        {
            var files = new CopiedLexicon(copies);
            GC.Collect();
            var clock = Stopwatch.StartNew();
            var (diagnostics, tables) = GrammarCompiler.Compile(Erg.Config, files);
            var image = tables ?? throw new InvalidOperationException(string.Join("\n", diagnostics.Take(10)));
            var time = clock.Elapsed.TotalSeconds;
            var entries = HpsgParser.FromTables(image).Tables.Lexicon.Entries.Count;
            Markdown.Row($"{entries:N0}", $"{time:0.0} s", $"{image.Length / 1048576.0:0} MB");
        }
    }

    /// <summary>Twelve trees of 250 types each, and below them types that have parents in two or more.</summary>
    private static void LargeHierarchy(int mostParents)
    {
        const int Trees = 12, TreeSize = 250, Types = 40_000;
        var random = new Random(1);
        List<int[]> parents = [[], [0]];
        for (var i = 0; i < Trees * TreeSize; i++)
        {
            parents.Add([i % TreeSize == 0 ? 0 : 2 + (i / TreeSize * TreeSize) + random.Next(i % TreeSize)]);
        }

        while (parents.Count < Types)
        {
            var trees = Enumerable.Range(0, Trees).OrderBy(_ => random.Next()).Take(random.Next(2, mostParents + 1));
            parents.Add([.. trees.Select(tree => 2 + (tree * TreeSize) + random.Next(TreeSize))]);
        }

        string[] names = [.. parents.Select((_, i) => i == 1 ? "string" : $"t{i}")];
        var clock = Stopwatch.StartNew();
        var added = HierarchyBuilder.Build(names, [.. parents], CancellationToken.None).Count - Types;
        Markdown.Row($"up to {mostParents} trees each", $"{added:N0}", $"{clock.Elapsed.TotalSeconds:0.0} s");
    }

    [GeneratedRegex("""(?m)^(?<keep>[^\s;]+)(?= :=)|(?<keep>"([^"\\\n]|\\.)*)(?<quote>")""")]
    private static partial Regex NamesAndStrings();

    /// <summary>The grammar with copies of its entries, each with new names, spellings and predicates.</summary>
    private sealed class CopiedLexicon : ISourceFiles
    {
        private readonly string _lexicon;

        public CopiedLexicon(int copies)
        {
            var files = Directory.GetFiles(Path.GetDirectoryName(Erg.Config)!, "*.tdl")
                .ToLookup(path => Path.GetFileName(path) == "lexicon.tdl", File.ReadAllText);
            var fixedByTypes = files[false].SelectMany(text => NamesAndStrings().Matches(text))
                .Where(match => match.Groups["quote"].Success)
                .Select(match => match.Value)
                .ToHashSet();
            _lexicon = string.Concat(Enumerable.Range(0, copies).Select(copy => NamesAndStrings().Replace(
                files[true].Single(),
                match => copy == 0 || fixedByTypes.Contains(match.Value)
                    ? match.Value
                    : $"{match.Groups["keep"]}_copy{copy}{match.Groups["quote"]}")));
        }

        public string? Read(string path) =>
            Path.GetFileName(path) == "lexicon.tdl" ? _lexicon : new DiskFiles().Read(path);
    }
}
