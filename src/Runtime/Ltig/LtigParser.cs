using System.Collections.Concurrent;
using GrammarGen.Tables;
using GrammarGen.Tokenization;

namespace GrammarGen.Ltig;

/// <summary>The parser of one stochastic tree insertion grammar. Any number of threads may use it at once.</summary>
public sealed class LtigParser
{
    /// <summary>The most tokens in a sentence.</summary>
    internal const int MaxTokens = 150;

    internal const int DefaultReplays = 50;

    /// <summary>Several derivations may have one tree, so a search looks at up to so many for each tree.</summary>
    private const int DerivationsPerTree = 20;

    private readonly ConcurrentStack<LtigChart> _idle;
    private readonly int _best;
    private readonly Beam? _beam;

    internal LtigParser(LtigTables tables)
        : this(tables, new(), 1, null)
    {
    }

    private LtigParser(LtigTables tables, ConcurrentStack<LtigChart> idle, int best, Beam? beam) =>
        (Tables, _idle, _best, _beam) = (tables, idle, best, beam);

    internal LtigTables Tables { get; }

    /// <summary>Parses a sentence.</summary>
    /// <param name="sentence">The text. Any word may have a label, as in <c>flies/NNS</c>.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse.</param>
    /// <returns>The best readings, or why there are none. A limit is a result, not an exception.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public LtigParseResult Parse(
        string sentence, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        _ = sentence ?? throw new ArgumentNullException(nameof(sentence));
        return Parse(sentence, WordLattice.Tokenize(sentence, Tables), options, cancellationToken);
    }

    /// <summary>Parses words, each of which may have a label.</summary>
    /// <param name="words">The sentence.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse.</param>
    /// <returns>The best readings, or why there are none.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public LtigParseResult Parse(
        IEnumerable<LtigToken> words, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        List<LtigToken> all = [.. words ?? throw new ArgumentNullException(nameof(words))];
        var (input, places) = JoinedWords.Of(all.ConvertAll(word => word.Form));
        return Parse(input, [.. places.Zip(all, (place, word) => (place, word.Label))], options, cancellationToken);
    }

    /// <summary>
    /// Unifies the most probable trees in the HPSG that the treebank was made with, until one holds. If none does, the
    /// HPSG's chart parser answers.
    /// </summary>
    /// <param name="hpsg">The HPSG. It also finds the words.</param>
    /// <param name="sentence">The text.</param>
    /// <param name="trees">How many trees to try.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse, and also later work on its readings.</param>
    /// <returns>The HPSG's readings, and which way they were found.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public ReplayResult Replay(
        HpsgParser hpsg,
        string sentence,
        int trees = DefaultReplays,
        ParseOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        _ = hpsg ?? throw new ArgumentNullException(nameof(hpsg));
        _ = sentence ?? throw new ArgumentNullException(nameof(sentence));
        return new Replayer(WithBest(trees), hpsg, options ?? ParseOptions.Default, cancellationToken).Run(sentence)
            ?? new ReplayResult(hpsg.Parse(sentence, options, cancellationToken), null);
    }

    /// <summary>A parser that gives several readings.</summary>
    /// <param name="count">The most readings of a sentence.</param>
    public LtigParser WithBest(int count) =>
        count > 0 ? new(Tables, _idle, count, _beam) : throw new ArgumentOutOfRangeException(nameof(count));

    /// <summary>A parser that prunes more, or less.</summary>
    /// <param name="width">
    /// The natural logarithm of how much worse than the best an item may be; infinity for no beam.
    /// </param>
    public LtigParser WithBeam(double width) =>
        width > 0 ? new(Tables, _idle, _best, new Beam(width)) : throw new ArgumentOutOfRangeException(nameof(width));

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    internal static LtigParser FromTables(ReadOnlySpan<byte> image) => new(TableStream.Read<LtigTables>(image));

    /// <summary>
    /// Hands distinct trees to <paramref name="isEnough"/>, best first, until it says so or the last is reached.
    /// </summary>
    /// <exception cref="ParseLimitException">The work passed a limit.</exception>
    internal void Search(LtigJob job, Predicate<LtigReading> isEnough)
    {
        var chart = _idle.TryPop(out var idle) ? idle : new LtigChart(Tables);

        // A search that starts again on a larger stack does not hand a tree over twice.
        HashSet<string> seen = [];
        job.Run(Phase.Parsing, chart.Budget, () => Search(job, chart, seen, isEnough));

        // A chart that an exception has left may be half updated, and is dropped.
        chart.Release();
        _idle.Push(chart);
    }

    private static string Brackets(Derivation tree) => Bracketing.Write(tree, (text, node, _) =>
    {
        text.Append('(').Append(node.Name).Append(' ').Append(node.End);
        return node.Daughters;
    });

    private bool Search(LtigJob job, LtigChart chart, HashSet<string> seen, Predicate<LtigReading> isEnough)
    {
        var hasLabels = Tables.Kind <= AnchorKind.Types && job.Words.All(word => word.Label is not null);
        foreach (var beam in (_beam ?? new Beam(hasLabels ? Beam.ForLabels : Beam.ForText)).Widening)
        {
            chart.Parse(job.Words, job.Length, beam, keepsSteps: _best > 1);
            if (chart.Forest.HasParse)
            {
                break;
            }
        }

        var derivations = new BestDerivations(Tables, chart, job.Words);
        for (var rank = 0; rank / DerivationsPerTree < _best && derivations.Find(rank) is var (tree, score); rank++)
        {
            var reading = new LtigReading(tree, score);
            var text = _best == 1 ? "" : Brackets(reading.Derivation);
            chart.Budget.OtherBytes += 20L * text.Length;
            chart.Budget.Check();
            if (seen.Add(text) && (isEnough(reading) || seen.Count == _best))
            {
                break;
            }
        }

        return chart.Forest.HasParse;
    }

    private LtigParseResult Parse(
        string input,
        List<(Token Place, string? Label)> tokens,
        ParseOptions? options,
        CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var result = new LtigParseResult(input, tokens.ConvertAll(token => token.Place));
        if (tokens.Count > MaxTokens)
        {
            result.Error = ParseError.TooLong(tokens.Count, MaxTokens);
            return result;
        }

        try
        {
            var words = WordLattice.Of(tokens, Tables.Lexicon);
            var job = new LtigJob(words, tokens.Count, options ?? ParseOptions.Default, cancellationToken);
            List<LtigReading> readings = [];
            Search(job with { Statistics = result.Statistics }, isEnough: reading =>
            {
                readings.Add(reading);
                return false;
            });
            result.Error = readings.Count == 0 ? UnknownWords(words, result.Tokens) : null;
            result.Found = readings;
        }
        catch (ParseLimitException exception)
        {
            result.Error = exception.Error;
        }

        return result;
    }

    /// <summary>Only a model without rare words has nothing to say about new ones.</summary>
    private ParseError? UnknownWords(List<LatticeWord> words, IReadOnlyList<Token> tokens)
    {
        var supertagger = new Supertagger(Tables);
        var known = words.FindAll(word => supertagger.TreesOf(word).Length > 0);
        List<(Token, int Index)> unknown = [.. tokens.Select((token, index) => (token, index))
            .Where(token => !known.Exists(word => word.From <= token.index && token.index < word.To))];
        return unknown.Count > 0 ? ParseError.UnknownWords(unknown) : null;
    }
}
