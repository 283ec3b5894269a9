using System.ComponentModel;
using System.Runtime.CompilerServices;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>
/// The address of a cell, in a heap or an arena. It is valid until that memory is reset. Once a node is merged into
/// another, its cell and its slots refer to their counterparts, so an old address still leads to the right node.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct Node
{
    private readonly int* _cell;

    internal Node(int* cell) => _cell = cell;

    internal bool IsNull => _cell == null;

    internal ref int Value => ref *_cell;

    /// <summary>The node that this cell is or refers to. Type, width and kind are read from such a node.</summary>
    internal Node Resolved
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

    internal TypeId Type => Cell.Type(*_cell);

    internal int Width => Cell.Width(*_cell);

    internal bool IsLeaf => Cell.IsLeaf(*_cell);

    /// <summary>A key for tables of nodes.</summary>
    internal nint Address => (nint)_cell;

    /// <summary>A slot of an open node.</summary>
    /// <param name="slot">The slot of a feature that the node's type bears.</param>
    public Node this[int slot]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_cell + 1 + slot);
    }

    internal bool Is(Node other) => _cell == other._cell;

    internal bool IsBefore(Node other) => _cell < other._cell;

    internal Node Plus(int cells) => new(_cell + cells);

    internal int CellsFrom(Node origin) => (int)(((byte*)_cell - (byte*)origin._cell) >> 2);

    /// <summary>Makes this cell a reference. The target lies in the same heap.</summary>
    internal void ReferTo(Node target) => *_cell = (int)((byte*)target._cell - (byte*)_cell);

    internal Span<int> Span(int length) => new(_cell, length);
}
