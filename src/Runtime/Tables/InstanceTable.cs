namespace GrammarGen.Tables;

/// <summary>Instances of one kind: their names as the grammar spells them, and their descriptions.</summary>
internal sealed class InstanceTable : ITable
{
    public StringTable Names = new();

    public DescriptionTable Descriptions = new();

    public int Count => Names.Count;

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Names);
        stream.Table(ref Descriptions);
    }
}
