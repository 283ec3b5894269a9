using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>One step of the quick-check paths, which form a tree in preorder.</summary>
/// <param name="Slot">The slot that leads here from the parent.</param>
/// <param name="Lane">The lane of the path that ends here, or -1.</param>
/// <param name="End">The first step that is not below this one.</param>
internal readonly record struct QuickStep(int Slot, int Lane, int End);

/// <summary>
/// The quick check of Kiefer et al. (1999), with paths of slots: if two nodes unify, then so do their slots of the
/// same number, whichever features these stand for.
/// </summary>
internal sealed class QuickCheck : ITable
{
    public QuickStep[] Steps = [new(0, -1, 1)];

    /// <summary>The mask of each type.</summary>
    public int[] Masks = [];

    /// <summary>A string has one bit; the string type has them all.</summary>
    public int Mask(TypeId type) => (int)type < Masks.Length ? Masks[(int)type] : 1 << (int)type;

    public QuickVector Extract(Node root, Unifier unifier, QuickVector vector)
    {
        vector.Masks.Fill(-1);
        Extract(root, 0, unifier, vector);
        return vector;
    }

    /// <summary>Fills the lanes at and below a step from the node that the step leads to.</summary>
    public void Extract(Node node, int step, Unifier unifier, QuickVector vector)
    {
        var steps = Steps;
        node = node.Resolved;
        var (_, lane, end) = steps[step];
        if (lane >= 0)
        {
            vector.Masks[lane] = Mask(node.Type);
        }

        if (node.IsLeaf && end > step + 1 && unifier.Signature.Features.Width(node.Type) > 0)
        {
            node = unifier.Constraints[node.Type].Root;
        }

        for (var next = step + 1; next < end; next = steps[next].End)
        {
            ref readonly var child = ref steps[next];
            if (child.Slot >= node.Width)
            {
                break;
            }

            if (child.End == next + 1)
            {
                vector.Masks[child.Lane] = Mask(node[child.Slot].Resolved.Type);
            }
            else
            {
                Extract(node[child.Slot], next, unifier, vector);
            }
        }
    }

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Steps);
        stream.Array(ref Masks);
    }
}
