using GrammarGen.Cli.Ltig;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Ltig;
using GrammarGen.Generator.Inputs;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Profiles;
using GrammarGen.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>
/// Replay in Zhong beside its chart parser, by cross-validation on the distinct sentences of its treebank.
/// </summary>
internal static class LtigReplays
{
    public static void Run()
    {
        var profile = Corpora.PathOf("zhong/gold");
        var hpsg = HpsgParser.FromTables(
            FrontEnds.Compile(Corpora.PathOf("zhong/grammar/cmn/zhs/ace/config.tdl"), new DiskFiles()).Tables!);
        var trees = LtigEvaluation.Distinct(new Treebank(Console.Error.WriteLine) { Grammar = hpsg }.Read([profile]));
        var inputs = GoldItem.ReadAll(profile).Where(item => item.Results.Count > 0)
            .ToLookup(item => LtigEvaluation.TextOf(item.Results[0].Derivation), item => item.Input);
        var items = trees.ConvertAll(tree => (Input: inputs[LtigEvaluation.TextOf(tree)].First(), Gold: Names(tree)));
        var derivations = trees.ConvertAll(LtigComparison.ExtractorOf("zhong.rules").Extract);
        Markdown.Head(
            $"{items.Count} sentences of Zhong", "valid by replay", "gold by replay", "answered", "gold", "ms each");
        Row("chart parser", items, hpsg, (parser, _, input) => new ReplayResult(parser.Parse(input), null));
        foreach (var kind in (AnchorKind[])[AnchorKind.Lexical, AnchorKind.Types])
        {
            var models = LtigComparison.TrainFolds(derivations, kind);
            foreach (var count in (int[])[1, LtigParser.DefaultReplays])
            {
                var parsers = models.ConvertAll(model => new LtigParser(model));
                Row(
                    $"{count} best, {(kind == AnchorKind.Types ? "types" : "entries")}",
                    items,
                    hpsg,
                    (parser, fold, input) => parsers[fold].Replay(parser, input, count));
            }
        }
    }

    /// <summary>
    /// Each row has a parser of its own, which remembers nothing. The time includes the first reading's MRS.
    /// </summary>
    private static void Row(
        string name,
        List<(string Input, string Gold)> items,
        HpsgParser hpsg,
        Func<HpsgParser, int, string, ReplayResult> parse)
    {
        var (parser, start) = (hpsg.WithoutRoutines(), LtigComparison.Cpu);
        var answers = items.Select((item, i) =>
        {
            var result = parse(parser, i % LtigComparison.Folds, item.Input);
            var reading = result.Result.Readings.Leading(1).Find(one => one.Mrs is not null);
            return (IsReplayed: result.Rank is not null, Reading: reading, item.Gold);
        }).ToList();
        var time = 1000 * (LtigComparison.Cpu - start) / items.Count;
        var gold = answers.FindAll(one => one.Reading is not null && Names(one.Reading.Derivation) == one.Gold);
        Markdown.Row(
            name,
            Share(answers.Count(one => one.IsReplayed)),
            Share(gold.Count(one => one.IsReplayed)),
            Share(answers.Count(one => one.Reading is not null)),
            Share(gold.Count),
            $"{time:F2}");

        string Share(int count) => $"{100.0 * count / items.Count:F1}%";
    }

    private static string Names(Derivation node) =>
        $"({TreebankLabel.NameOf(node.Name).ToLowerInvariant()}{string.Concat(node.Daughters.Select(Names))})";
}
