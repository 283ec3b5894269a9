using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>
/// Restriction (Shieber 1985): a copy without the values of some features, and with the strings from a given one up
/// replaced by their type. The copy subsumes the original.
/// </summary>
internal sealed class Restrictor(Unifier unifier, FeatureSet features, TypeId firstErasedString)
{
    private readonly Copier _copier = new(unifier.Heap);

    /// <summary>Restricts a node, which has no cycles and is spent afterwards.</summary>
    public Structure Restrict(Node root)
    {
        if (root.Resolved.IsLeaf)
        {
            return _copier.Copy(root);
        }

        _copier.Begin(0);
        CopyNode(root.Resolved, 0);
        return _copier.End();
    }

    private Node CopyNode(Node source, int depth)
    {
        Heap.CheckDepth(depth);
        var copy = _copier.Allocate(source.Value);
        var erased = features.SlotsOf(source.Type);
        source.ReferTo(copy);
        for (var slot = 0; slot < copy.Width; slot++)
        {
            var value = source[slot].Resolved;
            if (FeatureSet.Has(erased, slot))
            {
                copy[slot].Value = Cell.Empty;
            }
            else if (value.IsLeaf || _copier.IsCopy(value))
            {
                if (value.Type >= firstErasedString)
                {
                    value.Value = Cell.Leaf(unifier.Signature.Types.StringType);
                }

                _copier.Fill(copy[slot], value, depth);
            }
            else
            {
                copy[slot].ReferTo(CopyNode(value, depth + 1));
            }
        }

        return copy;
    }
}

/// <summary>Constraints under a restrictor, so that opening a leaf does not bring back what was left out.</summary>
internal sealed class RestrictedConstraints(Unifier unifier, Restrictor restrictor, Arena arena)
    : Constraints(unifier, arena)
{
    protected override Structure Build(TypeId type) => restrictor.Restrict(Unifier.Instantiate(type));
}
