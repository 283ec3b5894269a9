namespace GrammarGen.Tables;

/// <summary>A table names its fields once, for writing and for reading alike.</summary>
internal interface ITable
{
    void Transfer(TableStream stream);
}
