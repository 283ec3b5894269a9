using System.Runtime.CompilerServices;

namespace GrammarGen.Unification;

/// <summary>
/// One thread's scratch space. Structures are loaded here by a block copy and unified destructively, so there is no
/// trail to undo, and the originals can be shared freely.
/// </summary>
internal sealed class Heap
{
    /// <summary>The most cells in use at once. Pages that are never touched cost no memory.</summary>
    public const int Capacity = 1 << 22;

    public const int MaxDepth = 2500;

    /// <summary>Recursion up to here needs no look at the stack.</summary>
    private const int SafeDepth = 100;

    private readonly Node _start;
    private readonly Node _end;

    public Heap(Arena arena)
    {
        Top = _start = arena.Allocate(Capacity);
        _end = _start.Plus(Capacity);
    }

    /// <summary>The first free cell. Setting it back releases what lies above.</summary>
    public Node Top { get; set; }

    public int Used => Top.CellsFrom(_start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckDepth(int depth)
    {
        if (depth > SafeDepth)
        {
            CheckStack(depth);
        }
    }

    public void Clear() => Top = _start;

    /// <summary>The position of a node in this heap.</summary>
    public int IndexOf(Node node) => node.CellsFrom(_start);

    public void Reserve(int cells)
    {
        if (_end.IsBefore(Top.Plus(cells)))
        {
            throw new StructureLimitException($"a feature structure has grown past {Capacity} cells");
        }
    }

    /// <summary>Cells with any content.</summary>
    public Node Allocate(int cells)
    {
        Reserve(cells);
        var start = Top;
        Top = start.Plus(cells);
        return start;
    }

    public Node Load(ReadOnlySpan<int> cells)
    {
        var root = Allocate(cells.Length);
        cells.CopyTo(root.Span(cells.Length));
        return root;
    }

    /// <summary>A new node from its leaf or header cell, with empty slots.</summary>
    public Node New(int cell)
    {
        var node = Allocate(1 + Cell.Width(cell));
        node.Span(1 + Cell.Width(cell)).Fill(Cell.Empty);
        node.Value = cell;
        return node;
    }

    private static void CheckStack(int depth)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (depth > MaxDepth)
        {
            throw new StructureLimitException($"a feature structure is more than {MaxDepth} features deep");
        }
    }
}
