using System.Diagnostics.CodeAnalysis;
using GrammarGen.ChartMapping;
using GrammarGen.Generated;
using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tables;
using GrammarGen.Tagging;
using GrammarGen.Text;
using GrammarGen.Tokenization;

namespace GrammarGen;

/// <summary>The parser of one HPSG grammar. Any number of threads may use it at once.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A parser lives as long as its program, or is finalized.")]
public sealed class HpsgParser
{
    /// <summary>The most tokens in a sentence.</summary>
    internal const int MaxTokens = 500;

    private readonly Stack<Workspace> _idle = new();
    private readonly SignMemory _memory = new();

    internal HpsgParser(GrammarTables tables, RuleRoutine?[]? routines) => (Tables, Routines) = (tables, routines);

    internal GrammarTables Tables { get; }

    internal RuleRoutine?[]? Routines { get; }

    /// <summary>Remembers the types of entries. Threads that race here make equal ones.</summary>
    internal UdxLabels Udx => field ??= new UdxLabels(this, showsRuleTypes: false);

    /// <summary>Parses a sentence. Its readings are worked out as they are asked for.</summary>
    /// <param name="sentence">The text.</param>
    /// <param name="options">Limits other than the default ones.</param>
    /// <param name="cancellationToken">Stops the parse, and also later work on its readings.</param>
    /// <returns>
    /// The readings, or why there are none. An unknown word or a limit is a result, not an exception.
    /// </returns>
    /// <exception cref="OperationCanceledException">The token was cancelled. The parser stays usable.</exception>
    public ParseResult Parse(
        string sentence, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        _ = sentence ?? throw new ArgumentNullException(nameof(sentence));
        var job = new ParseJob(this, sentence, options ?? ParseOptions.Default, cancellationToken);
        try
        {
            return new ParseResult(job, job.Run(Phase.Parsing, workspace => Parse(job, workspace)), null);
        }
        catch (ParseLimitException exception)
        {
            return new ParseResult(job, Forest.Empty, exception.Error);
        }
    }

    /// <exception cref="InvalidDataException">The image is damaged, or has another version.</exception>
    internal static HpsgParser FromTables(byte[] tables) => new(TableStream.Read<GrammarTables>(tables), null);

    internal HpsgParser WithoutRoutines() => new(Tables, null);

    internal HpsgParser WithRoots(IReadOnlyList<int> roots) => new(Tables.WithRoots(roots), Routines);

    internal Workspace Rent()
    {
        lock (_idle)
        {
            if (_idle.Count > 0)
            {
                return _idle.Pop();
            }
        }

        return new Workspace(Tables, Routines, _memory);
    }

    /// <summary>Takes a workspace back. One in which memory ran out may be half updated, and is dropped.</summary>
    internal void Return(Workspace workspace, bool isSound = true)
    {
        if (!isSound)
        {
            workspace.Dispose();
            return;
        }

        lock (_idle)
        {
            _idle.Push(workspace);
        }
    }

    internal Forest Parse(ParseJob job, Workspace workspace)
    {
        var (words, end) = Words(job, workspace);

        // By their ends, and then by falling starts.
        var inChartOrder = words.OrderBy(word => (word.To * (MaxTokens + 1)) - word.From).ToArray();
        job.Statistics.AddTime(Phase.Words, workspace.Budget.Lap());
        return workspace.Chart.Parse(inChartOrder, end, job.Options.Packing);
    }

    /// <summary>The words of a sentence, and the number of its last vertex.</summary>
    internal (List<ChartWord> Words, int End) Words(ParseJob job, Workspace workspace)
    {
        job.InitialTokens = job.Options.IsYy ? YyReader.Read(job.Input) : Tokenize(job.Input, job.Cancellation);
        job.MappedTokens = job.InitialTokens;
        var tokens = job.Tokens = Array.ConvertAll(job.InitialTokens, token => token.Token);
        if (tokens.Count > job.Options.MaxTokens)
        {
            throw new ParseLimitException(ParseError.TooLong(tokens.Count, job.Options.MaxTokens));
        }

        return job.Options.IsYy || Tables.Mapping.IsUsed
            ? workspace.Lattices.Analyze(job)
            : (workspace.Words.Analyze(tokens), tokens.Count);
    }

    private LatticeToken[] Tokenize(string text, CancellationToken cancellation)
    {
        // Tokenisers are written for one line, without its end.
        var line = NormalText.OfSentence(text.Replace('\r', ' ').Replace('\n', ' '));
        var tokens = (Tables.Preprocessor?.Tokenize(line.Text, cancellation) ?? WhitespaceTokenizer.Tokenize(line.Text))
            .ConvertAll(line.Place);
        return LatticeToken.Chain(tokens, tokens.Count > MaxTokens ? null : Tagger.Tag(Tables.Tagger, tokens));
    }
}
