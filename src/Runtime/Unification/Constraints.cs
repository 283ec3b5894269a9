using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>The constraint of each type, made when it is first needed.</summary>
internal abstract class Constraints(Unifier unifier, Arena arena)
{
    private readonly Structure[] _known = new Structure[unifier.Signature.Types.Count];

    protected Unifier Unifier { get; } = unifier;

    /// <exception cref="ConstraintException">
    /// The type has no constraint. Only the compiler meets such types.
    /// </exception>
    public Structure this[TypeId type] => _known[(int)type] is { IsNull: false } known ? known : Add(type);

    /// <summary>Builds a constraint in the heap, with the full constraints in force.</summary>
    protected abstract Structure Build(TypeId type);

    private Structure Add(TypeId type)
    {
        using var aside = new Aside(Unifier);
        return _known[(int)type] = arena.Keep(Build(type).Cells);
    }
}
