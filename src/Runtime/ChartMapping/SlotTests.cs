using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.ChartMapping;

/// <summary>
/// Paths of slots, each with a type or the number of a pattern. As in the <see cref="QuickCheck"/>, they are followed
/// in a finished structure, with no look at its features and nothing loaded into the heap.
/// </summary>
internal sealed class SlotTests : ITable
{
    public Rows Paths = new();

    public int[] Values = [];

    /// <summary>The type at the end of a path; the top type if the path leads nowhere.</summary>
    public TypeId TypeAt(int test, ReadOnlySpan<int> cells, Unifier unifier)
    {
        var at = 0;
        foreach (var slot in Paths[test])
        {
            if (Cell.IsLeaf(cells[at]) && unifier.Signature.Features.Width(Cell.Type(cells[at])) > 0)
            {
                cells = unifier.FullConstraints[Cell.Type(cells[at])].Cells;
                at = 0;
            }

            if (slot >= Cell.Width(cells[at]))
            {
                return TypeId.Top;
            }

            at = ValueOf(cells, at, slot);
        }

        return Cell.Type(cells[at]);
    }

    /// <summary>For tests of types: false only if the structure cannot unify with the one they come from.</summary>
    public bool MayUnify(ReadOnlySpan<int> cells, Unifier unifier)
    {
        for (var test = 0; test < Values.Length; test++)
        {
            if (unifier.Meet(TypeAt(test, cells, unifier), (TypeId)Values[test]) == TypeId.None)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The index of the node that a slot of another node holds.</summary>
    public static int ValueOf(ReadOnlySpan<int> cells, int node, int slot)
    {
        var at = node + 1 + slot;
        return Cell.IsReference(cells[at]) ? at + (cells[at] / sizeof(int)) : at;
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Paths);
        stream.Array(ref Values);
    }
}
