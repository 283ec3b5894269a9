using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>The readings in a forest, the cheapest first.</summary>
internal sealed class TagReadingList : ReadingList<TagReading>
{
    private readonly TagJob _job;
    private readonly TagForest _forest;
    private readonly TagRanking _ranking;
    private readonly Budget _budget;
    private BestFirst? _search;
    private long? _count;

    public TagReadingList(TagJob job, TagForest forest, TagRanking ranking)
    {
        (_job, _forest, _ranking) = (job, forest, ranking);
        _budget = new Budget(() => _search?.Bytes ?? 0);
    }

    private protected override long Total() => _forest.IsEndless
        ? throw new ParseLimitException(
            ParseErrorKind.TooManyReadings, "there are endless readings, since trees without words can repeat")
        : _job.Run(Phase.Unpacking, _budget, () => _count ??= _forest.Count());

    private protected override TagReading? Find(int index) => _job.Run(Phase.Unpacking, _budget, () =>
    {
        try
        {
            _search ??= new BestFirst(_job.Tables, _forest, _ranking, _budget);
            _budget.OtherBytes = _search.Bytes;
            return _search[index] is { } choice ? new TagReading(_job, _forest, choice) : null;
        }
        catch (OutOfMemoryException)
        {
            // Its lists may be half updated.
            _search = null;
            throw;
        }
    });
}
