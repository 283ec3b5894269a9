using GrammarGen.Types;

namespace GrammarGen.Compiler.Routines;

/// <summary>
/// A variable of a routine that holds a node: a daughter, an open node of one, or a new node of the mother.
/// </summary>
internal sealed class Register(string stem)
{
    /// <summary>What its name should be made from.</summary>
    public string Stem { get; } = stem;
}

/// <summary>A register's node, or the value of one of its features.</summary>
internal readonly record struct Place(Register Register, FeatureId Feature = FeatureId.None);

internal abstract record Instruction;

internal sealed record LoadDaughter(Register Target, int Daughter) : Instruction;

/// <summary>Makes a node's slots available, after refining it to a type if one is given.</summary>
internal sealed record OpenNode(Register Target, Place Node, TypeId Type) : Instruction;

internal sealed record RefineNode(Place Node, TypeId Type) : Instruction;

internal sealed record UnifyNodes(Place First, Place Second) : Instruction;

/// <summary>
/// Ends a probe, by reading the nodes that the key daughter shares with the other at quick-check steps.
/// </summary>
internal sealed record EndProbe(IReadOnlyList<(Place Node, int Step)> Reads) : Instruction;

/// <summary>Starts the mother; the count is of the cells that the routine builds itself.</summary>
internal sealed record BeginMother(Register Target, TypeId Type, int Cells) : Instruction;

internal sealed record NewNode(Register Target, Place Slot, TypeId Type) : Instruction;

internal sealed record SetLeaf(Place Slot, TypeId Type) : Instruction;

/// <summary>Fills a slot that the node's type does not use.</summary>
internal sealed record SetUnused(Register Node, int Slot) : Instruction;

/// <summary>Copies a daughter's node. An atom is one that can never have features.</summary>
internal sealed record CopyNode(Place Slot, Place Source, bool IsAtom) : Instruction;

internal sealed record ShareNode(Place Slot, Place Source) : Instruction;

/// <summary>A rule as straight-line code.</summary>
/// <param name="Instructions">Those that match the daughters, and then those that build the mother.</param>
/// <param name="FeaturesUsed">The features at the top of a daughter that the instructions look at.</param>
internal sealed record Routine(IReadOnlyList<Instruction> Instructions, IReadOnlyCollection<FeatureId> FeaturesUsed);
