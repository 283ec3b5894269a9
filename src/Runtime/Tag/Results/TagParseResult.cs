using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>The outcome of parsing one sentence with a TAG. It stays valid, and any thread may read it.</summary>
public sealed class TagParseResult
{
    private readonly TagJob _job;

    internal TagParseResult(TagJob job, TagForest forest, ParseError? error) =>
        (_job, Readings, Error) = (job, new TagReadingList(job, forest, new TagRanking(job.Tables)), error);

    /// <summary>The sentence. If it was given as tokens, their forms with spaces between them.</summary>
    public string Input => _job.Input;

    /// <summary>The words, without their tags.</summary>
    public IReadOnlyList<Token> Tokens => _job.Tokens;

    /// <summary>The readings; none if the sentence is ungrammatical or there is an <see cref="Error"/>.</summary>
    public TagReadingList Readings { get; }

    /// <summary>What kept the sentence from being parsed, if anything did.</summary>
    public ParseError? Error { get; }

    /// <summary>The work done so far.</summary>
    public ParseStatistics Statistics => _job.Statistics;
}
