using GrammarGen.Tables;

namespace GrammarGen.Idioms;

/// <summary>
/// A grammar's idioms (Copestake et al. 2002). Their words have idiomatic predicates, and transfer rules say in which
/// company these may occur.
/// </summary>
internal sealed class IdiomTable : ITable
{
    /// <summary>The condition that spares a sign the check; none if the grammar checks no idioms.</summary>
    public InstanceTable NonIdiomRoot = new();

    public InstanceTable Rules = new();

    /// <summary>The predicates that the rules name, but for those that match any.</summary>
    public StringTable Predicates = new();

    /// <summary>For each of <see cref="Predicates"/>, the <see cref="MatchNames"/> that are compatible.</summary>
    public Rows Matches = new();

    public StringTable MatchNames = new();

    /// <summary>Whether the two handles of a qeq count as one variable.</summary>
    public bool BridgesQeqs;

    public bool IsPresent => NonIdiomRoot.Count > 0;

    public void Transfer(TableStream stream)
    {
        stream.Table(ref NonIdiomRoot);
        stream.Table(ref Rules);
        stream.Table(ref Predicates);
        stream.Table(ref Matches);
        stream.Table(ref MatchNames);
        stream.Value(ref BridgesQeqs);
    }
}
