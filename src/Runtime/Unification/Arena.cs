using System.Runtime.InteropServices;

namespace GrammarGen.Unification;

/// <summary>
/// Native memory that is handed out in order and taken back all at once. Nothing in it ever moves. Whoever holds a
/// <see cref="Node"/> into an arena keeps the arena alive.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int ChunkCells = 1 << 16;

    private readonly List<nint> _chunks = [];
    private Node _next;
    private int _room;

    ~Arena() => Reset();

    public long Bytes { get; private set; }

    /// <summary>Cells with any content.</summary>
    public Node Allocate(int cells)
    {
        if (cells > _room)
        {
            _room = Math.Max(cells, ChunkCells);
            _chunks.Add(Marshal.AllocHGlobal(_room * sizeof(int)));
            _next = new Node((int*)_chunks[_chunks.Count - 1]);
            Bytes += _room * sizeof(int);
        }

        var start = _next;
        _next = start.Plus(cells);
        _room -= cells;
        return start;
    }

    public Structure Keep(ReadOnlySpan<int> cells)
    {
        var root = Allocate(cells.Length);
        cells.CopyTo(root.Span(cells.Length));
        return new Structure(root, cells.Length);
    }

    public void Reset()
    {
        foreach (var chunk in _chunks)
        {
            Marshal.FreeHGlobal(chunk);
        }

        _chunks.Clear();
        (_room, Bytes) = (0, 0);
    }

    public void Dispose()
    {
        Reset();
        GC.SuppressFinalize(this);
    }
}
