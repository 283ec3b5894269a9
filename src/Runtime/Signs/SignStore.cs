using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Signs;

/// <summary>
/// One thread's access to the signs. Equal structures get one id, so what is known of one is known wherever it turns
/// up. A stored sign is its length, a note, and its cells.
/// </summary>
internal sealed class SignStore(SignMemory memory)
{
    private const int HeaderCells = 2;

    private Generation _generation = null!;
    private int _next;
    private int _room;

    public Memo Memo => _generation.Memo;

    /// <summary>All that this thread has ever added.</summary>
    public long BytesAdded { get; private set; }

    public Structure this[SignId sign]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var header = At((int)sign);
            return new Structure(header.Plus(HeaderCells), header.Value);
        }
    }

    /// <summary>Starts a piece of work, and says whether the ids from earlier ones are still valid.</summary>
    public bool Enter()
    {
        var last = _generation;
        _generation = memory.Enter();
        if (_generation == last)
        {
            return true;
        }

        _room = 0;
        return false;
    }

    public void Leave(bool remember) => memory.Leave(_generation, remember);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node At(int handle) => _generation.At(handle);

    /// <summary>
    /// A cell that is zero until some thread writes the handle of what it has found out about the sign.
    /// </summary>
    public ref int Note(SignId sign) => ref At((int)sign).Plus(1).Value;

    public SignId Intern(Structure structure)
    {
        if (structure.IsNull)
        {
            return SignId.None;
        }

        var hash = Bits.Hash(MemoryMarshal.AsBytes(structure.Cells));
        var index = _generation.Indexes[(hash >> 32) & (Generation.IndexCount - 1)];
        return index.Intern(structure.Cells, (uint)hash, this);
    }

    /// <summary>For the index alone.</summary>
    public SignId Add(ReadOnlySpan<int> cells)
    {
        var sign = Allocate(HeaderCells + cells.Length);
        var record = At(sign).Span(HeaderCells + cells.Length);
        record[0] = cells.Length;
        record[1] = 0;
        cells.CopyTo(record.Slice(HeaderCells));
        return (SignId)sign;
    }

    /// <summary>The handle of a copy of some cells.</summary>
    public int Keep(ReadOnlySpan<int> cells)
    {
        var handle = Allocate(cells.Length);
        cells.CopyTo(At(handle).Span(cells.Length));
        return handle;
    }

    private int Allocate(int cells)
    {
        var units = (cells + Generation.CellsPerUnit - 1) / Generation.CellsPerUnit;
        BytesAdded += units * Generation.CellsPerUnit * sizeof(int);
        if (cells > Chunk.StandardCells)
        {
            return _generation.AddPage(cells);
        }

        if (units > _room)
        {
            _next = _generation.AddPage(Chunk.StandardCells);
            _room = 1 << Generation.PageShift;
        }

        var handle = _next;
        _next += units;
        _room -= units;
        return handle;
    }
}
