using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>A unification that was tried: of a rule with its daughters or, without a rule, of two signs.</summary>
internal sealed record Attempt(int? Rule, Constituent[] Parts)
{
    /// <summary>Null if it failed.</summary>
    public Constituent? Result { get; init; }

    /// <summary>Null if it succeeded.</summary>
    public Failure? Failure { get; init; }

    /// <summary>How much would have to change for it to succeed, as the <see cref="Workbench"/> weighs it.</summary>
    public int Distance { get; init; }

    public int Size => Parts.Sum(part => part.Size);
}

/// <summary>Where a unification failed. Attempts with equal failures are reported as one.</summary>
/// <param name="Daughter">The daughter that was being unified in, from 0.</param>
/// <param name="Path">The path in her.</param>
/// <param name="First">The type that was there, or none for a cycle.</param>
/// <param name="Second">The type that she brought.</param>
internal sealed record Failure(int Daughter, string Path, TypeId First, TypeId Second)
{
    public static Failure Cycle { get; } = new(0, "", TypeId.None, TypeId.None);
}
