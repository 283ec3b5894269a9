using System.ComponentModel;

namespace GrammarGen.Generated;

/// <summary>
/// The address of a cell. That of an open node plus a feature's offset is that of the feature's slot. It is an enum,
/// since a routine full of structs has more locals than .NET will inline into.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Address : long
{
    /// <summary>No cell.</summary>
    None = 0,
}
