using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>The lists of a cell. The first three hold hosts, and the others complete trees.</summary>
internal enum Shelf
{
    WantsLeftArgument,
    WantsRightArgument,
    Open,
    Initial,
    LeftModifier,
    RightModifier,
}

/// <summary>An item that has survived the beam, with all that the inner loop needs of it.</summary>
/// <param name="Merit">Its inside score and its prior.</param>
/// <param name="Item">The item.</param>
/// <param name="Key">The state of a host, or the role of a complete tree.</param>
/// <param name="Links">The bits of the links that a host takes, or the bit of a role's link.</param>
internal readonly record struct Entry(float Merit, int Item, int Key, ulong Links);

/// <summary>The finished cells of a chart, each with its lists by falling merit.</summary>
internal sealed class Cells
{
    private const int Shelves = (int)Shelf.RightModifier + 1;

    private readonly Buffer<Entry> _entries = new();
    private readonly Buffer<(int Start, int Count)> _lists = new();
    private readonly Buffer<Entry>[] _open = [.. Enumerable.Range(0, Shelves).Select(_ => new Buffer<Entry>())];
    private int _vertices;

    public long Bytes => _entries.Bytes + _lists.Bytes;

    public ReadOnlySpan<Entry> this[int from, int to, Shelf shelf]
    {
        get
        {
            var (start, count) = _lists[ListOf(from, to, (int)shelf)];
            return _entries.Slice(start, count);
        }
    }

    public void Begin(int length)
    {
        _vertices = length + 1;
        _entries.Release();
        _lists.Clear();
        _lists.Extend(_vertices * _vertices * Shelves);
        Array.ForEach(_open, list => list.Clear());
    }

    /// <summary>Adds to the cell that is being filled. A list that is full loses its worst.</summary>
    public void Add(Shelf shelf, Entry entry, int size)
    {
        var list = _open[(int)shelf];
        if (list.Count < size)
        {
            list.Add(entry);
        }
        else if (list[size - 1].Merit >= entry.Merit)
        {
            return;
        }

        var entries = list.AsSpan();
        var at = entries.Length - 1;
        for (; at > 0 && entries[at - 1].Merit < entry.Merit; at--)
        {
            entries[at] = entries[at - 1];
        }

        entries[at] = entry;
    }

    public void Finish(int from, int to)
    {
        for (var shelf = 0; shelf < Shelves; shelf++)
        {
            var list = _open[shelf];
            var start = _entries.Extend(list.Count);
            list.AsSpan().CopyTo(_entries.Slice(start, list.Count));
            _lists[ListOf(from, to, shelf)] = (start, list.Count);
            list.Clear();
        }
    }

    private int ListOf(int from, int to, int shelf) => (((from * _vertices) + to) * Shelves) + shelf;
}
