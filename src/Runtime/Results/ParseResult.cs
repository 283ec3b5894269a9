using GrammarGen.Parsing;
using GrammarGen.Tokenization;

namespace GrammarGen;

/// <summary>The outcome of parsing one sentence. It stays valid, and any thread may read it.</summary>
public sealed class ParseResult
{
    private readonly ParseJob _job;

    internal ParseResult(ParseJob job, Forest forest, ParseError? error) =>
        (_job, Readings, Error) = (job, new ReadingList(job, forest), error);

    /// <summary>The sentence.</summary>
    public string Input => _job.Input;

    /// <summary>The tokens that the grammar's preprocessor made of it.</summary>
    public IReadOnlyList<Token> Tokens => _job.Tokens;

    /// <summary>The readings; none if the sentence is ungrammatical or there is an <see cref="Error"/>.</summary>
    public ReadingList Readings { get; }

    /// <summary>What kept the sentence from being parsed, if anything did.</summary>
    public ParseError? Error { get; }

    /// <summary>The work done so far.</summary>
    public ParseStatistics Statistics => _job.Statistics;
}
