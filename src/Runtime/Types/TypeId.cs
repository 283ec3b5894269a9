using System.ComponentModel;

namespace GrammarGen.Types;

/// <summary>A type of one grammar. Every type is numbered after its supertypes; strings follow the types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum TypeId
{
    /// <summary>The meet of two types that have no common subtype.</summary>
    None = -1,

    /// <summary>The most general type.</summary>
    Top = 0,
}
