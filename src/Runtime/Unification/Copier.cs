using System.Runtime.CompilerServices;

namespace GrammarGen.Unification;

/// <summary>
/// Copies what can be reached from a node to the top of the heap, as a <see cref="Structure"/>, and finds cycles on
/// the way. Each node that is copied is left referring to its copy, so the source is spent.
/// </summary>
internal sealed class Copier(Heap heap)
{
    /// <summary>Stands in for a copy's header until its slots are done. To reach it again is a cycle.</summary>
    private const int Unfinished = Cell.SealKind;

    private Node _start;
    private Node _next;
    private bool _isCyclic;

    /// <summary>The copy, or null if the structure is cyclic.</summary>
    public Structure Copy(Node root)
    {
        root = root.Resolved;
        Begin(0);
        if (root.IsLeaf)
        {
            Allocate(root.Value);
        }
        else
        {
            CopyNode(root, 0);
        }

        return End();
    }

    /// <summary>Starts a structure of nodes from the heap, and of at most so many new cells.</summary>
    public void Begin(int newCells)
    {
        heap.Reserve(heap.Used + newCells);
        _start = _next = heap.Top;
        _isCyclic = false;
    }

    /// <summary>Adds a node whose slots the caller fills, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node Allocate(int header)
    {
        var node = _next;
        _next = node.Plus(1 + Cell.Width(header));
        node.Value = header;
        return node;
    }

    public bool IsCopy(Node node) => !node.IsBefore(_start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Node slot, Node source, int depth)
    {
        source = source.Resolved;
        var cell = source.Value;
        if (IsCopy(source))
        {
            slot.ReferTo(source);
            _isCyclic |= cell == Unfinished;
        }
        else if (Cell.IsLeaf(cell))
        {
            slot.Value = cell;
            source.ReferTo(slot);
        }
        else
        {
            slot.ReferTo(_next);
            CopyNode(source, depth);
        }
    }

    public Structure End()
    {
        heap.Top = _next;
        return _isCyclic ? default : new Structure(_start, _next.CellsFrom(_start));
    }

    private void CopyNode(Node source, int depth)
    {
        Heap.CheckDepth(depth);
        var header = source.Value;
        var copy = Allocate(header);
        copy.Value = Unfinished;
        source.ReferTo(copy);
        for (var slot = 0; slot < Cell.Width(header); slot++)
        {
            Fill(copy[slot], source[slot], depth + 1);
        }

        copy.Value = header;
    }
}
