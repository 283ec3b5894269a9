namespace GrammarGen.Mrs;

/// <summary>A handle constraint or an individual constraint: a relation between two variables.</summary>
public sealed class MrsConstraint
{
    internal MrsConstraint(MrsVariable left, string relation, MrsVariable right)
    {
        Left = left;
        Relation = relation;
        Right = right;
    }

    /// <summary>The first variable; in a <c>qeq</c>, the hole.</summary>
    public MrsVariable Left { get; }

    /// <summary>The relation, such as <c>qeq</c> or <c>focus</c>.</summary>
    public string Relation { get; }

    /// <summary>The second variable; in a <c>qeq</c>, the label.</summary>
    public MrsVariable Right { get; }

    /// <summary>The constraint as SimpleMRS, such as <c>h0 qeq h1</c>.</summary>
    public override string ToString() => $"{Left} {Relation} {Right}";
}
