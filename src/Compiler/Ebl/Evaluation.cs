using System.Diagnostics;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>How one of the paper's set-ups does on some sentences.</summary>
/// <param name="Strategy">The set-up.</param>
/// <param name="Answered">The sentences that got a reading or, from look-up alone, an almost parse.</param>
/// <param name="Right">Those for which that includes the right parse.</param>
/// <param name="Time">For all sentences, up to the first reading's derivation.</param>
internal sealed record SetUpResult(TagStrategy Strategy, int Answered, int Right, TimeSpan Time);

/// <summary>
/// Compares the set-ups with the full parser. The right parse is the full parser's that agrees best with the gold
/// dependencies, or any that agrees as well; without those it is the full parser's first.
/// </summary>
internal sealed class Evaluation(TagParser parser, IReadOnlyList<CorpusSentence> corpus, ParseOptions options)
{
    private static readonly TagStrategy[] SetUps =
        [TagStrategy.LookUp, TagStrategy.RestrictedParser, TagStrategy.Stapler, TagStrategy.Default];

    // For each sentence, the full parser's best reading, if it has one.
    private readonly RightParse?[] _right = new RightParse?[corpus.Count];

    /// <summary>How often <see cref="Run(CancellationToken)"/> parses a sentence.</summary>
    public static int Passes => 2 * (SetUps.Length + 1);

    /// <summary>Is called after each parse, outside the time that is measured.</summary>
    public Action? AfterSentence { get; init; }

    /// <summary>
    /// Each set-up starts with a parser that has seen nothing, and sees each sentence once. A first round is not timed,
    /// as it has the code compiled.
    /// </summary>
    public List<SetUpResult> Run(CancellationToken cancellation)
    {
        _ = Round();
        return Round();

        List<SetUpResult> Round() =>
            [.. SetUps.Prepend(TagStrategy.Parser).Select(strategy => Run(strategy, parser, cancellation))];
    }

    /// <summary>The full parser must have been run first.</summary>
    public SetUpResult Run(TagStrategy strategy, TagParser withTransducer, CancellationToken cancellation)
    {
        var own = withTransducer.WithStrategy(strategy);
        var watch = new Stopwatch();
        int answered = 0, right = 0;
        for (var i = 0; i < corpus.Count; i++)
        {
            watch.Start();
            var result = corpus[i].Parse(own, options, cancellation);
            var isAnswered = strategy == TagStrategy.LookUp
                ? result.Tuples is not null
                : First(result.Readings) is not null;
            watch.Stop();
            answered += isAnswered ? 1 : 0;
            right += isAnswered && IsRight(i, result, strategy) ? 1 : 0;
            AfterSentence?.Invoke();
        }

        return new SetUpResult(strategy, answered, right, watch.Elapsed);
    }

    /// <summary>With its derivation built, which is a part of the work that is timed.</summary>
    private static TagReading? First(ReadingList<TagReading> readings)
    {
        try
        {
            using var all = readings.GetEnumerator();
            return all.MoveNext() && all.Current.Derivation is not null ? all.Current : null;
        }
        catch (ParseLimitException)
        {
            return null;
        }
    }

    private static List<(int Position, int Tree)> AnchorsOf(TagDerivation derivation)
    {
        List<TagDerivation> trees = [derivation];
        for (var i = 0; i < trees.Count; i++)
        {
            trees.AddRange(trees[i].Combined);
        }

        return [.. trees.Where(tree => tree.Anchor is not null).Select(tree => (tree.Use.Position, tree.Number))];
    }

    private bool IsRight(int sentence, TagParseResult result, TagStrategy strategy)
    {
        if (strategy == TagStrategy.LookUp)
        {
            return _right[sentence] is { } right && right.Anchors.TrueForAll(anchor =>
                result.Tuples![anchor.Position].Exists(tuple => tuple.Tree == anchor.Tree));
        }

        if (First(corpus[sentence].Ranked(result, parser.Tables)) is not { } best)
        {
            return false;
        }

        // Against gold dependencies only the misses count, and not the costs that break ties.
        var cost = (long)Math.Round(best.Cost * 1000);
        var score = corpus[sentence].HasGoldFor(result) ? cost / GoldRanking.HalfMiss : cost;
        if (strategy == TagStrategy.Parser)
        {
            _right[sentence] = new RightParse(score, AnchorsOf(best.Derivation));
        }

        return score <= _right[sentence]?.Score;
    }

    private sealed record RightParse(long Score, List<(int Position, int Tree)> Anchors);
}
