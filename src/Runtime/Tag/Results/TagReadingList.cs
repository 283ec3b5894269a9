using System.Collections;
using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>
/// The readings of a sentence, the cheapest first. Counting them does not list them, and taking the first few does not
/// find the rest. Either may throw a <see cref="ParseLimitException"/>.
/// </summary>
public sealed class TagReadingList : IReadOnlyList<TagReading>
{
    private readonly TagJob _job;
    private readonly TagRanking _ranking;
    private readonly Budget _budget;
    private BestFirst? _search;
    private long? _count;

    internal TagReadingList(TagJob job, TagForest forest, TagRanking ranking) =>
        (_job, Forest, _ranking, _budget) = (job, forest, ranking, new Budget(() => _search?.Bytes ?? 0));

    /// <summary>The exact number of readings. See <see cref="LongCount"/> for very ambiguous sentences.</summary>
    public int Count => (int)Below(int.MaxValue);

    /// <summary>The exact number of readings.</summary>
    public long LongCount => Below(long.MaxValue);

    internal TagForest Forest { get; }

    /// <summary>A reading. The order is the same on every run, and in the tool and in generated code.</summary>
    /// <param name="index">Its position, from 0.</param>
    public TagReading this[int index] =>
        (index >= 0 ? Find(index) : null) ?? throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc/>
    public IEnumerator<TagReading> GetEnumerator()
    {
        for (var index = 0; Find(index) is { } reading; index++)
        {
            yield return reading;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same readings in another order.</summary>
    internal TagReadingList RankedBy(TagRanking ranking) => new(_job, Forest, ranking);

    private long Below(long limit)
    {
        var count = Forest.IsEndless
            ? throw new ParseLimitException(
                ParseErrorKind.TooManyReadings, "there are endless readings, since trees without words can repeat")
            : _job.Run(Phase.Unpacking, _budget, () => _count ??= Forest.Count());
        return count < limit
            ? count
            : throw new ParseLimitException(ParseErrorKind.TooManyReadings, $"there are {limit} readings or more");
    }

    private TagReading? Find(int index) => _job.Run(Phase.Unpacking, _budget, () =>
    {
        try
        {
            _search ??= new BestFirst(_job.Tables, Forest, _ranking, _budget);
            _budget.OtherBytes = _search.Bytes;
            return _search[index] is { } choice ? new TagReading(_job, Forest, choice) : null;
        }
        catch (OutOfMemoryException)
        {
            // Its lists may be half updated.
            _search = null;
            throw;
        }
    });
}
