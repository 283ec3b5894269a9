using System.Runtime.InteropServices;

namespace GrammarGen.Unification;

/// <summary>
/// Native memory that is handed out in order and taken back all at once. Nothing in it ever moves. Whoever holds a
/// <see cref="Node"/> into an arena keeps the arena alive.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int ChunkCells = 1 << 16;
    private const int MaxMegabytes = 1024;

    private readonly List<nint> _chunks = [];
    private Node _next;
    private int _room;
    private long _bytes;

    ~Arena() => Free();

    /// <summary>Cells with any content.</summary>
    public Node Allocate(int cells)
    {
        if (cells > _room)
        {
            AddChunk(Math.Max(cells, ChunkCells));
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

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    private void AddChunk(int cells)
    {
        var bytes = (long)cells * sizeof(int);
        if (_bytes + bytes > (long)MaxMegabytes << 20)
        {
            throw new StructureLimitException($"the expanded types and rules take more than {MaxMegabytes} MB");
        }

        _chunks.Add(Marshal.AllocHGlobal((nint)bytes));
        _next = new Node((int*)_chunks[_chunks.Count - 1]);
        _room = cells;
        _bytes = _bytes + bytes;
    }

    private void Free()
    {
        _chunks.ForEach(Marshal.FreeHGlobal);
        _chunks.Clear();
        _room = 0;
    }
}
