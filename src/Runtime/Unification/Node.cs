using System.Runtime.CompilerServices;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>
/// The address of a cell, in a heap or an arena. It is valid until that memory is reset. Once a node is merged into
/// another, its cell and its slots refer to their counterparts, so an old address still leads to the right node.
/// </summary>
internal readonly unsafe struct Node
{
    private readonly int* _cell;

    public Node(int* cell) => _cell = cell;

    public bool IsNull => _cell == null;

    public ref int Value => ref *_cell;

    /// <summary>The node that this cell is or refers to. Type, width and kind are read from such a node.</summary>
    public Node Resolved
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var cell = _cell;
            for (var value = *cell; Cell.IsReference(value); value = *cell)
            {
                cell = (int*)((byte*)cell + value);
            }

            return new Node(cell);
        }
    }

    public TypeId Type => Cell.Type(*_cell);

    public int Width => Cell.Width(*_cell);

    public bool IsLeaf => Cell.IsLeaf(*_cell);

    /// <summary>A key for tables of nodes.</summary>
    public nint Address => (nint)_cell;

    /// <summary>A slot of an open node.</summary>
    public Node this[int slot]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_cell + 1 + slot);
    }

    public bool Is(Node other) => _cell == other._cell;

    public bool IsBefore(Node other) => _cell < other._cell;

    public Node Plus(int cells) => new(_cell + cells);

    public int CellsFrom(Node origin) => (int)(((byte*)_cell - (byte*)origin._cell) >> 2);

    /// <summary>Makes this cell a reference. The target lies in the same heap.</summary>
    public void ReferTo(Node target) => *_cell = (int)((byte*)target._cell - (byte*)_cell);

    /// <summary>Asks the processor to fetch this cell, where .NET has a way to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch()
    {
#if NET
        if (System.Runtime.Intrinsics.X86.Sse.IsSupported)
        {
            System.Runtime.Intrinsics.X86.Sse.Prefetch0(_cell);
        }
#else
        _ = _cell;
#endif
    }

    public Span<int> Span(int length) => new(_cell, length);
}
