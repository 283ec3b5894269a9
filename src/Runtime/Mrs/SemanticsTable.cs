using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Mrs;

/// <summary>Where a sign keeps the parts of its MRS. A feature that the grammar lacks leads nowhere.</summary>
internal sealed class SemanticsTable : ITable
{
    /// <summary>From the sign. The paths that follow start where this one ends.</summary>
    public FeatureId[] Path = [];

    public FeatureId[] Top = [], Index = [], Relations = [], HandleConstraints = [], IndividualConstraints = [];

    public FeatureId Label, Predicate, High, Low, Left, Right, Skolem, From, To;

    /// <summary>The features of a relation that are not roles.</summary>
    public FeatureId[] DeletedRoles = [];

    /// <summary>The supertype of all variables; any other value is a constant.</summary>
    public TypeId VariableType;

    public string HandleSort = "h";

    /// <summary>Whether the top is a new handle, tied to the grammar's top by <see cref="TopRelation"/>.</summary>
    public bool InventsTop;

    /// <summary>Empty if an invented top is tied to nothing.</summary>
    public string TopRelation = "qeq";

    public bool HasIndividualConstraints;

    /// <summary>Whether the grammar has a SEM-I, so that predicates go by their names in that.</summary>
    public bool NormalizesPredicates;

    public Vpm? Vpm;

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Path);
        stream.Array(ref Top);
        stream.Array(ref Index);
        stream.Array(ref Relations);
        stream.Array(ref HandleConstraints);
        stream.Array(ref IndividualConstraints);
        stream.Value(ref Label);
        stream.Value(ref Predicate);
        stream.Value(ref High);
        stream.Value(ref Low);
        stream.Value(ref Left);
        stream.Value(ref Right);
        stream.Value(ref Skolem);
        stream.Value(ref From);
        stream.Value(ref To);
        stream.Array(ref DeletedRoles);
        stream.Value(ref VariableType);
        stream.Text(ref HandleSort);
        stream.Value(ref InventsTop);
        stream.Text(ref TopRelation);
        stream.Value(ref HasIndividualConstraints);
        stream.Value(ref NormalizesPredicates);
        stream.Optional(ref Vpm, Vpm.Read, (vpm, writer) => vpm.Write(writer));
    }
}
