namespace GrammarGen.Sfg;

/// <summary>
/// The outcome of parsing with a stratified feature grammar. It stays valid, and any thread may read it.
/// </summary>
public sealed class SfgParseResult
{
    internal SfgParseResult(SfgJob job, SfgForest forest, ParseError? error) =>
        (Job, Forest, Readings, Error) = (job, forest, new SfgReadingList(job, forest), error);

    /// <summary>The sentence.</summary>
    public string Input => Job.Input;

    /// <summary>Its words.</summary>
    public IReadOnlyList<Token> Tokens => Job.Tokens;

    /// <summary>The readings; none if the sentence is ungrammatical or there is an <see cref="Error"/>.</summary>
    public ReadingList<SfgReading> Readings { get; }

    /// <summary>What kept the sentence from being parsed, if anything did.</summary>
    public ParseError? Error { get; }

    /// <summary>The work done so far.</summary>
    public ParseStatistics Statistics => Job.Statistics;

    internal SfgJob Job { get; }

    internal SfgForest Forest { get; }
}
