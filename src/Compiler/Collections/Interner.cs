using GrammarGen.Tables;

namespace GrammarGen.Compiler.Collections;

/// <summary>Numbers things in the order in which they are first seen.</summary>
internal class Interner<T>(IEqualityComparer<T>? comparer = null)
    where T : notnull
{
    private readonly Dictionary<T, int> _numbers = new(comparer);

    public List<T> Items { get; } = [];

    public int Add(T item)
    {
        if (!_numbers.TryGetValue(item, out var number))
        {
            number = _numbers[item] = Items.Count;
            Items.Add(item);
        }

        return number;
    }

    /// <summary>-1 for one that has not been seen.</summary>
    public int Find(T item) => _numbers.TryGetValue(item, out var number) ? number : -1;
}

internal sealed class NameInterner : Interner<string>
{
    public StringTable ToTable() => StringTable.Of(Items);
}

internal sealed class RowInterner() : Interner<int[]>(new SameNumbers())
{
    public Rows ToRows() => Rows.Of(Items);

    private sealed class SameNumbers : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] row) => row.Aggregate(row.Length, (hash, number) => (hash * 31) + number);
    }
}
