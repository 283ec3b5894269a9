using GrammarGen.ChartMapping;
using GrammarGen.Parsing;

namespace GrammarGen;

/// <summary>The outcome of parsing one sentence with an HPSG. It stays valid, and any thread may read it.</summary>
public sealed class ParseResult
{
    private readonly ParseJob _job;
    private readonly HpsgReadingList _readings;

    internal ParseResult(ParseJob job, Forest forest, ParseError? error)
    {
        _job = job;
        _readings = new HpsgReadingList(job, forest);
        Error = error;
    }

    /// <summary>The sentence.</summary>
    public string Input => _job.Input;

    /// <summary>The tokens that the grammar's preprocessor made of it.</summary>
    public IReadOnlyList<Token> Tokens => _job.Tokens;

    /// <summary>The readings; none if the sentence is ungrammatical or there is an <see cref="Error"/>.</summary>
    public ReadingList<Reading> Readings => _readings;

    /// <summary>What kept the sentence from being parsed, if anything did.</summary>
    public ParseError? Error { get; }

    /// <summary>The work done so far.</summary>
    public ParseStatistics Statistics => _job.Statistics;

    /// <summary>The tokens before token mapping, with their tags, in the YY format: a profile's p-input.</summary>
    internal string InitialYy => YyWriter.Write(InitialTokens);

    /// <summary>The tokens after token mapping, in the YY format: a profile's p-tokens.</summary>
    internal string MappedYy => YyWriter.Write(MappedTokens);

    internal IReadOnlyList<LatticeToken> InitialTokens => _job.InitialTokens;

    internal IReadOnlyList<LatticeToken> MappedTokens => _job.MappedTokens;

    /// <inheritdoc cref="HpsgReadingList.Matching"/>
    internal List<Reading> Matching(Derivation derivation) => _readings.Matching(derivation);
}
