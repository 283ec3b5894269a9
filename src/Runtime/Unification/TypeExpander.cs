using System.Runtime.CompilerServices;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>Constraint expansion: a type has the constraints of its supertypes and its own description.</summary>
internal sealed class TypeExpander(Unifier unifier, Arena arena) : Constraints(unifier, arena)
{
    private readonly HashSet<TypeId> _underWay = [];
    private readonly Dictionary<TypeId, ConstraintException> _failed = [];

    protected override Structure Build(TypeId type)
    {
        if (_failed.TryGetValue(type, out var failure))
        {
            throw failure;
        }

        // Each expansion under way may be deep in a unification, which counts only its own depth.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!_underWay.Add(type))
        {
            throw new ConstraintException(type, ConstraintFault.Recursion);
        }

        try
        {
            return Expand(type);
        }
        catch (ConstraintException exception) when (Remember(type, exception))
        {
            throw;
        }
        finally
        {
            _underWay.Remove(type);
        }
    }

    // A filter, so that a long chain of failing types is not a long chain of nested throws.
    private bool Remember(TypeId type, ConstraintException exception)
    {
        _failed[type] = exception;
        return false;
    }

    private Structure Expand(TypeId type)
    {
        var signature = Unifier.Signature;
        var width = signature.Features.Width(type);
        var root = Unifier.Heap.New(Cell.LeafOrHeader(type, width));
        foreach (TypeId parent in signature.Types.Parents[(int)type])
        {
            if (signature.Features.Width(parent) > 0 && !Unifier.Merge(Unifier.Instantiate(parent), root, 0))
            {
                throw new ConstraintException(type, ConstraintFault.Clash) { Clash = Unifier.Clash?.Copy() };
            }
        }

        if (!Unifier.Describe(root, signature.Descriptions[(int)type]))
        {
            throw new ConstraintException(type, ConstraintFault.Clash) { Clash = Unifier.Clash?.Copy() };
        }

        var constraint = new Copier(Unifier.Heap).Copy(root);
        return constraint.IsNull ? throw new ConstraintException(type, ConstraintFault.Cycle) : constraint;
    }
}
