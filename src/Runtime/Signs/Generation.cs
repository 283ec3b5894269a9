using System.Runtime.CompilerServices;
using GrammarGen.Unification;

namespace GrammarGen.Signs;

/// <summary>
/// Interned signs and all that is known of them. Nothing in it moves or is taken out, so threads read it without locks.
/// A handle names 16 bytes in it: a page, and a place in the page. It is never zero, and fits an int.
/// </summary>
internal sealed class Generation
{
    public const int CellsPerUnit = 4;
    public const int PageShift = 17;

    /// <summary>A power of two.</summary>
    public const int IndexCount = 16;

    private const int MaxPages = 1 << (31 - PageShift);

    private readonly SignMemory _memory;
    private Node[] _pages = new Node[64];
    private int _pageCount = 1;

    public Generation(SignMemory memory)
    {
        _memory = memory;
        Memo = new Memo(this);
    }

    public Memo Memo { get; }

    /// <summary>Each has its own lock, and a sign's hash says which one it is in.</summary>
    public SignIndex[] Indexes { get; } = [.. Enumerable.Range(0, IndexCount).Select(_ => new SignIndex())];

    public List<Chunk> Chunks { get; } = [];

    public long Bytes { get; private set; }

    /// <summary>The pieces of work that are under way in it. The memory's lock guards this.</summary>
    public int Users { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node At(int handle) => _pages[handle >> PageShift].Plus((handle & ((1 << PageShift) - 1)) * CellsPerUnit);

    /// <summary>Memory that lives as long as this generation.</summary>
    public Chunk Take(int cells)
    {
        var isHuge = cells >= Chunk.StandardCells && Bytes >= Chunk.StandardCells * sizeof(int);
        var chunk = _memory.Take(cells, isHuge);
        lock (Chunks)
        {
            Chunks.Add(chunk);
            Bytes += (long)cells * sizeof(int);
        }

        return chunk;
    }

    /// <summary>
    /// The handle of a new page, for one thread to fill. One larger than standard holds a single thing.
    /// </summary>
    public int AddPage(int cells)
    {
        var start = Take(cells).Start;
        lock (Chunks)
        {
            if (_pageCount == MaxPages)
            {
                throw new ParseLimitException(
                    ParseErrorKind.MemoryLimit, "the signs of one parser take more than 32 GB");
            }

            Node[] pages = _pageCount < _pages.Length ? _pages : [.. _pages, .. new Node[_pages.Length]];
            pages[_pageCount] = start;
            Volatile.Write(ref _pages, pages);
            return _pageCount++ << PageShift;
        }
    }
}
