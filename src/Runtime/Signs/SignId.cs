namespace GrammarGen.Signs;

/// <summary>The handle of an interned structure, or one of the two ways to have none.</summary>
internal enum SignId
{
    /// <summary>The unification needed what a seal hides.</summary>
    Undecided = -2,

    /// <summary>The unification failed.</summary>
    None = -1,
}
