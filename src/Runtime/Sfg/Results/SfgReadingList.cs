using System.Collections;
using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>
/// The readings of a sentence. Counting them does not list them, and each is built without the others. Either may throw
/// a <see cref="ParseLimitException"/>.
/// </summary>
public sealed class SfgReadingList : IReadOnlyList<SfgReading>
{
    private readonly SfgJob _job;
    private readonly long _count;

    internal SfgReadingList(SfgJob job, SfgForest forest) => (_job, Forest, _count) = (job, forest, forest.Count);

    /// <summary>The exact number of readings. See <see cref="LongCount"/> for very ambiguous sentences.</summary>
    public int Count => (int)CountBelow(int.MaxValue);

    /// <summary>The exact number of readings.</summary>
    public long LongCount => CountBelow(long.MaxValue);

    internal SfgForest Forest { get; }

    /// <summary>A reading. The order is the same on every run, and in the tool and in generated code.</summary>
    /// <param name="index">Its position, from 0.</param>
    public SfgReading this[int index] =>
        index >= 0 && index < _count ? Build(index) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc/>
    public IEnumerator<SfgReading> GetEnumerator()
    {
        for (var index = 0L; index < _count; index++)
        {
            yield return Build(index);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private long CountBelow(long limit) => _count < limit
        ? _count
        : throw new ParseLimitException(ParseErrorKind.TooManyReadings, $"there are {limit} readings or more");

    private SfgReading Build(long index)
    {
        var budget = new Budget(() => 0);
        return _job.Run(Phase.Unpacking, budget, () => new ReadingBuilder(_job, Forest, budget).Build(index));
    }
}
