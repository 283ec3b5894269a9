namespace GrammarGen.Unpacking;

/// <summary>A binary heap; netstandard2.0 has no priority queue.</summary>
internal sealed class MinHeap<T>(Comparison<T> compare)
{
    private readonly List<T> _items = [];

    public int Count => _items.Count;

    public void Push(T item)
    {
        var at = _items.Count;
        _items.Add(item);
        for (; at > 0 && compare(item, _items[(at - 1) / 2]) < 0; at = (at - 1) / 2)
        {
            _items[at] = _items[(at - 1) / 2];
        }

        _items[at] = item;
    }

    public T Pop()
    {
        var (least, last) = (_items[0], _items[_items.Count - 1]);
        var at = 0;
        for (var child = 1; child < _items.Count - 1; at = child, child = (2 * child) + 1)
        {
            if (child + 2 < _items.Count && compare(_items[child + 1], _items[child]) < 0)
            {
                child++;
            }

            if (compare(_items[child], last) >= 0)
            {
                break;
            }

            _items[at] = _items[child];
        }

        _items[at] = last;
        _items.RemoveAt(_items.Count - 1);
        return least;
    }
}
