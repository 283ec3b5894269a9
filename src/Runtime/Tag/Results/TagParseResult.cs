using GrammarGen.Ebl;

namespace GrammarGen.Tag;

/// <summary>The outcome of parsing one sentence with a TAG. It stays valid, and any thread may read it.</summary>
public sealed class TagParseResult
{
    private readonly TagJob _job;

    internal TagParseResult(TagJob job, TagForest forest, ParseError? error)
    {
        (_job, Forest, Error) = (job, forest, error);
        Readings = RankedBy(new TagRanking(job.Tables));
    }

    /// <summary>The sentence. If it was given as tokens, their forms with spaces between them.</summary>
    public string Input => _job.Input;

    /// <summary>The words, without their tags.</summary>
    public IReadOnlyList<Token> Tokens => _job.Tokens;

    /// <summary>The readings; none if the sentence is ungrammatical or there is an <see cref="Error"/>.</summary>
    public ReadingList<TagReading> Readings { get; }

    /// <summary>What kept the sentence from being parsed, if anything did.</summary>
    public ParseError? Error { get; }

    /// <summary>The work done so far.</summary>
    public ParseStatistics Statistics => _job.Statistics;

    /// <summary>What made the readings, or was the last to try.</summary>
    public TagPath Path => _job.Path;

    /// <summary>
    /// For each token, what EBL look-up gave it, as in <c>N/(alphaN, V, alphaV, -1)</c>: its tag, its tree, its head's
    /// tag and tree, and a number. Empty if there was no look-up, or it found nothing.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<string>> AlmostParse => field ??=
        [.. (_job.Tuples ?? []).Select(tuples => tuples.ConvertAll(tuple => EblWriter.Show(tuple, _job.Tables)))];

    internal List<EblTuple>[]? Tuples => _job.Tuples;

    internal TagForest Forest { get; }

    internal ReadingList<TagReading> RankedBy(TagRanking ranking) => new TagReadingList(_job, Forest, ranking);
}
