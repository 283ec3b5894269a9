using GrammarGen.Types;

namespace GrammarGen.Unification;

internal enum ConstraintFault
{
    /// <summary>Its parts do not unify; the exception's <see cref="ConstraintException.Clash"/> says where.</summary>
    Clash,

    /// <summary>A node is its own descendant.</summary>
    Cycle,

    /// <summary>It contains a node of its own type.</summary>
    Recursion,
}

internal sealed class ConstraintException(TypeId type, ConstraintFault fault) : Exception($"Type {type}: {fault}.")
{
    public TypeId Type { get; } = type;

    public ConstraintFault Fault { get; } = fault;

    /// <summary>The unifier's record as it was, if one was kept.</summary>
    public Clash? Clash { get; init; }
}
