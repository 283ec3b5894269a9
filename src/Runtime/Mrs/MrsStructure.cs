namespace GrammarGen.Mrs;

/// <summary>A meaning in Minimal Recursion Semantics (Copestake, Flickinger, Pollard and Sag 2005).</summary>
public sealed class MrsStructure
{
    // The individual constraints are null if the grammar has no ICONS.
    internal MrsStructure(
        MrsVariable? top,
        MrsVariable? index,
        IReadOnlyList<Predication> relations,
        IReadOnlyList<MrsConstraint> handleConstraints,
        IReadOnlyList<MrsConstraint>? individualConstraints)
    {
        Top = top;
        Index = index;
        Relations = relations;
        HandleConstraints = handleConstraints;
        IndividualConstraints = individualConstraints ?? [];
        HasIcons = individualConstraints is not null;
    }

    /// <summary>The top handle (LTOP), if there is one.</summary>
    public MrsVariable? Top { get; }

    /// <summary>The event or individual that the whole is about (INDEX), if there is one.</summary>
    public MrsVariable? Index { get; }

    /// <summary>The elementary predications (RELS).</summary>
    public IReadOnlyList<Predication> Relations { get; }

    /// <summary>The constraints on scope (HCONS).</summary>
    public IReadOnlyList<MrsConstraint> HandleConstraints { get; }

    /// <summary>The constraints between individuals (ICONS); empty if the grammar has none.</summary>
    public IReadOnlyList<MrsConstraint> IndividualConstraints { get; }

    internal bool HasIcons { get; }

    /// <summary>The structure as SimpleMRS, on one line.</summary>
    public override string ToString() => SimpleMrsWriter.Write(this);
}
