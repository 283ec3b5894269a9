using GrammarGen.Cli.Ltig;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Inputs;
using GrammarGen.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>
/// The stochastic LTIG on the ERG's Verbmobil treebanks, beside a PCFG. One thread works, timed by CPU.
/// </summary>
internal sealed class LtigComparison
{
    public const int Folds = 10;

    private const double WideBeam = 12;
    private const int MaxTokensWithoutBeam = 5;

    private static readonly string[] Profiles = ["vm6", "vm13", "vm31"];

    private readonly TreeExtractor _extractor = ExtractorOf("erg.rules");
    private List<Derivation> _trees = [];

    public static double Cpu => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static TreeExtractor ExtractorOf(string name)
    {
        var (rules, path) = (new HeadRules(), Path.Combine(Corpora.Checkout, "grammars", "ltig", name));
        rules.Read(SourceText.Of(path, File.ReadAllText(path)), new DiagnosticBag());
        return new TreeExtractor(rules);
    }

    public static List<LtigTables> TrainFolds(List<LtigDerivation> derivations, AnchorKind kind) =>
        [.. Enumerable.Range(0, Folds).Select(fold => Estimator.Estimate(
            LtigEvaluation.Train(
                LtigEvaluation.Part(derivations, fold, Folds, isTest: false), kind, LtigCounts.DefaultRare, default)))];

    public void Run()
    {
        LtigReplays.Run();
        Train();
        Markdown.Head(
            "parser", "anchors", "given", "coverage", "recall, all", "recall, covered", "precision", "F1", "exact",
            "F1, branching", "sentences/s");
        var derivations = _trees.ConvertAll(_extractor.Extract);
        var lexical = TrainFolds(derivations, AnchorKind.Lexical);
        Ltig("entries", "words, entries", _trees, lexical, givesLabels: true);
        Pcfg("entries", "entries", AnchorKind.Lexical, givesLabels: true);
        Ltig("POS", "words, tags", _trees, TrainFolds(derivations, AnchorKind.Pos), givesLabels: true);
        var tags = _trees.ConvertAll(WithTagsAsWords);
        Ltig("POS", "tags", tags, TrainFolds(tags.ConvertAll(_extractor.Extract), AnchorKind.Pos), givesLabels: true);
        Pcfg("POS", "tags", AnchorKind.Pos, givesLabels: true);
        Ltig("entries", "text", _trees, lexical, givesLabels: false);
        Ltig("words", "text", _trees, TrainFolds(derivations, AnchorKind.Words), givesLabels: false);
        Pcfg("entries", "words", AnchorKind.Lexical, givesLabels: false);
        Beams(lexical);
        Console.WriteLine($"\nAll this took {Cpu:F0} s of CPU.");
    }

    /// <summary>
    /// A tree that tells nothing of its words but their tags. A word is then one token, however long.
    /// </summary>
    private static Derivation WithTagsAsWords(Derivation node) => node.Form is null
        ? new(0, node.Name, 0, 0, 0, [.. node.Daughters.Select(WithTagsAsWords)])
        : new(0, "word", 0, 0, 0, node.Tag ?? "none") { Tag = node.Tag };

    private static Figures Test(
        List<Derivation> trees,
        int folds,
        Func<int, Func<Derivation, Derivation?>> parserOf,
        Predicate<Derivation>? takes = null)
    {
        var (all, branching, seconds) = (new BracketScore(), new BracketScore(leastDaughters: 2), 0.0);
        for (var fold = 0; fold < folds; fold++)
        {
            var parse = parserOf(fold);
            var test = LtigEvaluation.Part(trees, fold, Folds, isTest: true).FindAll(takes ?? (_ => true));
            var start = Cpu;
            var parses = test.ConvertAll(tree => parse(tree));
            seconds += Cpu - start;
            foreach (var (gold, parsed) in test.Zip(parses))
            {
                all.Add(gold, parsed);
                branching.Add(gold, parsed);
            }
        }

        return new Figures(all, branching, all.Sentences / seconds);
    }

    private static Func<Derivation, Derivation?> Using(LtigParser parser, bool givesLabels) => tree =>
        parser.Parse(LtigEvaluation.InputOf(tree, parser.Tables.Kind, givesLabels)).Readings is [var best]
            ? best.Derivation
            : null;

    private static void Ltig(
        string anchors, string given, List<Derivation> trees, List<LtigTables> models, bool givesLabels) =>
        Row("LTIG", anchors, given, Test(trees, Folds, fold => Using(new LtigParser(models[fold]), givesLabels)));

    private static void Row(string parser, string anchors, string given, Figures figures) => Markdown.Row(
    [
        parser, anchors, given,
        .. ((double[])
        [
            figures.All.Coverage, figures.All.Recall, figures.All.CoveredRecall, figures.All.Precision, figures.All.F1,
            figures.All.Exact, figures.Branching.F1,
        ]).Select(figure => $"{figure:F2}"),
        $"{figures.Speed:N0}",
    ]);

    private void Pcfg(string anchors, string given, AnchorKind kind, bool givesLabels) =>
        Row("PCFG", anchors, given, Test(_trees, Folds, fold =>
        {
            var grammar = new TreebankPcfg(LtigEvaluation.Part(_trees, fold, Folds, isTest: false), kind);
            return tree => grammar.Parse(BracketScore.LeavesOf(tree), givesLabels);
        }));

    /// <summary>Times all that lies between the profiles and a parser.</summary>
    private void Train()
    {
        using var folder = new TemporaryFolder();
        var start = Cpu;
        var trees = new Treebank(Console.Error.WriteLine)
            .Read(Array.ConvertAll(Profiles, name => Corpora.PathOf($"erg-2025/gold/{name}")));
        var read = Cpu;
        var counts = LtigEvaluation.Train(
            trees.Select(_extractor.Extract), AnchorKind.Lexical, LtigCounts.DefaultRare, default);
        var path = folder.Write("vm.ltig", LtigWriter.Write(counts));
        var written = Cpu;
        var image = FrontEnds.Compile(path, new DiskFiles()).Tables!;
        Markdown.Head(
            "trees", "templates", "reading (s)", "training (s)", "compiling (s)", ".ltig (MB)", "tables (MB)");
        Markdown.Row(
            $"{trees.Count:N0}", $"{counts.Templates.Items.Count:N0}", $"{read - start:F1}", $"{written - read:F1}",
            $"{Cpu - written:F1}",
            $"{new FileInfo(path).Length / 1e6:F1}", $"{image.Length / 1e6:F1}");
        _trees = LtigEvaluation.Distinct(trees);
        Console.WriteLine($"\n{_trees.Count:N0} distinct sentences of {_trees.Average(Tokens):F1} tokens.");
    }

    private static int Tokens(Derivation tree) => WordSplitter.Split(LtigEvaluation.TextOf(tree)).Count;

    /// <summary>No beam at all is too slow for long sentences, so there a far wider one stands in.</summary>
    private void Beams(List<LtigTables> models)
    {
        Markdown.Head(
            "given",
            "sentences",
            "other beam",
            "F1, default",
            "F1, other",
            "sentences/s, default",
            "sentences/s, other");
        foreach (var givesLabels in (bool[])[true, false])
        {
            Compare(givesLabels, WideBeam, givesLabels ? 2 : 1, null);
            Compare(
                givesLabels,
                double.PositiveInfinity,
                1,
                tree => Tokens(tree) <= MaxTokensWithoutBeam - (givesLabels ? 0 : 2));
        }

        void Compare(bool givesLabels, double width, int folds, Predicate<Derivation>? takes)
        {
            var usual = Test(_trees, folds, fold => Using(new LtigParser(models[fold]), givesLabels), takes);
            var other = Test(
                _trees, folds, fold => Using(new LtigParser(models[fold]).WithBeam(width), givesLabels), takes);
            Markdown.Row(
                givesLabels ? "words, entries" : "text", $"{usual.All.Sentences:N0}{(takes is null ? "" : " short")}",
                takes is null ? $"{width}" : "none",
                $"{usual.All.F1:F2}", $"{other.All.F1:F2}", $"{usual.Speed:N0}", $"{other.Speed:N0}");
        }
    }

    private sealed record Figures(BracketScore All, BracketScore Branching, double Speed);
}
