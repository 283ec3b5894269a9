using GrammarGen.Compiler.Sources;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>What a type does for a grammar.</summary>
internal enum Role
{
    None,
    BuiltIn,

    /// <summary>The instance <see cref="Reason.Name"/> is of this type.</summary>
    Instantiated,

    /// <summary>The definition <see cref="Reason.Name"/> has it as a value.</summary>
    Value,

    /// <summary>It introduces a feature that <see cref="Reason.Name"/> uses.</summary>
    Feature,

    Supertype,

    /// <summary>A setting or a file other than TDL names it; <see cref="Reason.Name"/> says which.</summary>
    Named,

    /// <summary>The same for a feature that it introduces.</summary>
    NamedFeature,

    Silenced,

    /// <summary>It is in the expanded structure of <see cref="Reason.Name"/>.</summary>
    Expanded,

    /// <summary>It is the meet of <see cref="Reason.Of"/> and <see cref="Reason.With"/>.</summary>
    Meet,

    /// <summary>Without it, the generated type <see cref="Reason.Of"/> would become another type, or none.</summary>
    LowerBound,
}

/// <summary>Why a type is needed: one link of a chain that ends at an instance or a setting.</summary>
internal readonly record struct Reason(Role Role, string Name = "", SourceLocation At = default)
{
    /// <summary>The type that needs it, if it is a type that does.</summary>
    public TypeId Of { get; init; } = TypeId.None;

    public TypeId With { get; init; } = TypeId.None;
}

/// <summary>A type, and why something needs it.</summary>
internal readonly record struct Use(TypeId Type, Reason Reason);
