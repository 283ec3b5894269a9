namespace GrammarGen.Signs;

/// <summary>The handle of an interned structure, which is positive, or a way to have none.</summary>
internal enum SignId
{
    /// <summary>The unification needed what a seal hides.</summary>
    Undecided = -2,

    /// <summary>The unification failed.</summary>
    None = -1,

    /// <summary>Stands for the second operand of an operation that has only one.</summary>
    Absent = 0,
}
