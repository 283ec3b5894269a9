using System.Runtime.CompilerServices;

namespace GrammarGen.Parsing;

/// <summary>
/// A list of structs that are changed in place. A reference into it is valid until the next addition.
/// </summary>
internal sealed class Buffer<T>
    where T : struct
{
    private const int InitialCapacity = 64;
    private const int MaxCapacityKept = 1 << 18;

    private T[] _items = new T[InitialCapacity];

    public int Count { get; private set; }

    public long Bytes => (long)_items.Length * Unsafe.SizeOf<T>();

    public ref T this[int index] => ref _items[index];

    /// <summary>Returns the new item's index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(T item)
    {
        if (Count == _items.Length)
        {
            Grow(Count + 1);
        }

        _items[Count] = item;
        return Count++;
    }

    /// <summary>Adds default items, and returns the index of the first.</summary>
    public int Extend(int count)
    {
        if (Count + count > _items.Length)
        {
            Grow(Count + count);
        }

        _items.AsSpan(Count, count).Clear();
        Count += count;
        return Count - count;
    }

    public Span<T> Slice(int start, int length) => _items.AsSpan(start, length);

    public Span<T> AsSpan() => _items.AsSpan(0, Count);

    public void RemoveAll(Predicate<T> match)
    {
        var kept = 0;
        foreach (var item in AsSpan())
        {
            _items[kept] = item;
            kept += match(item) ? 0 : 1;
        }

        Count = kept;
    }

    public void Clear() => Count = 0;

    /// <summary>Clears, and gives back what one large sentence has taken.</summary>
    public void Release()
    {
        Count = 0;
        if (_items.Length > MaxCapacityKept)
        {
            _items = new T[InitialCapacity];
        }
    }

    // No array has int.MaxValue items, so a buffer that outgrows its index runs out of memory.
    private void Grow(int needed) =>
        Array.Resize(ref _items, (int)Math.Min(int.MaxValue, Math.Max(needed, 2L * _items.Length)));
}
