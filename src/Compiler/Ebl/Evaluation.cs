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

    private readonly (long Score, (int Position, int Tree)[] Trees)?[] _best = new (long, (int, int)[])?[corpus.Count];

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
        var (own, watch, answered, right) = (withTransducer.WithStrategy(strategy), new Stopwatch(), 0, 0);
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

    private static IEnumerable<(int, int)> Trees(TagDerivation tree) =>
        tree.Combined.SelectMany(Trees).Concat(tree.Anchor is { } anchor ? [(anchor, tree.Number)] : []);

    private bool IsRight(int sentence, TagParseResult result, TagStrategy strategy)
    {
        if (strategy == TagStrategy.LookUp)
        {
            return _best[sentence]?.Trees.All(word =>
                result.Tuples![word.Position].Exists(tuple => tuple.Tree == word.Tree)) == true;
        }

        if (First(corpus[sentence].Ranked(result, parser.Tables)) is not { } best)
        {
            return false;
        }

        var score =
            (long)Math.Round(best.Cost * 1000) / (corpus[sentence].HasGoldFor(result) ? GoldRanking.Miss / 2 : 1);
        _best[sentence] = strategy == TagStrategy.Parser ? (score, [.. Trees(best.Derivation)]) : _best[sentence];
        return score <= _best[sentence]?.Score;
    }
}
