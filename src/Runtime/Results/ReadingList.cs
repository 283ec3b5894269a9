using System.Collections;

namespace GrammarGen;

/// <summary>
/// The readings of a sentence, the best first if the grammar ranks them. Their order is the same on every run, and in
/// the tool and in generated code. Counting them does not list them, and taking the first few does not find the rest.
/// Either may throw a <see cref="ParseLimitException"/>, or an <see cref="OperationCanceledException"/> for the token
/// that the parse was given.
/// </summary>
/// <typeparam name="TReading">A reading in the grammar's formalism.</typeparam>
public abstract class ReadingList<TReading> : IReadOnlyList<TReading>
    where TReading : class
{
    private protected ReadingList()
    {
    }

    /// <summary>The exact number of readings. See <see cref="LongCount"/> for very ambiguous sentences.</summary>
    public int Count => (int)CountBelow(int.MaxValue);

    /// <summary>The exact number of readings.</summary>
    public long LongCount => CountBelow(long.MaxValue);

    /// <summary>A reading.</summary>
    /// <param name="index">Its position, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There are not so many.</exception>
    public TReading this[int index] =>
        (index >= 0 ? Find(index) : null) ?? throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Finds the readings one by one.</summary>
    public IEnumerator<TReading> GetEnumerator()
    {
        for (var index = 0; Find(index) is { } reading; index = checked(index + 1))
        {
            yield return reading;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>How many there are, or <see cref="long.MaxValue"/> if they are more.</summary>
    private protected abstract long Total();

    /// <summary>Null after the last.</summary>
    private protected abstract TReading? Find(int index);

    private long CountBelow(long limit)
    {
        var count = Total();
        return count < limit
            ? count
            : throw new ParseLimitException(ParseErrorKind.TooManyReadings, $"there are {limit} readings or more");
    }
}
