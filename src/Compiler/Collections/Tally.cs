namespace GrammarGen.Compiler.Collections;

/// <summary>Counts things, and lists them in the order in which they were first seen.</summary>
internal sealed class Tally<T> : Interner<T>
    where T : notnull
{
    private readonly List<long> _counts = [];

    public IEnumerable<(T Item, long Count)> All => Items.Select((item, number) => (item, _counts[number]));

    public long this[T item] => Find(item) is >= 0 and var number ? _counts[number] : 0;

    public void Add(T item, long count)
    {
        var number = Add(item);
        if (number == _counts.Count)
        {
            _counts.Add(0);
        }

        _counts[number] += count;
    }
}
