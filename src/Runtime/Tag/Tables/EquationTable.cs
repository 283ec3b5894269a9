using System.Runtime.InteropServices;
using GrammarGen.Tables;

namespace GrammarGen.Tag;

/// <summary>
/// Says that a cell, which is one feature of one side of a node, equals another or has one of some values. A tree's
/// cells number its nodes in preorder. Those of an entry number the nodes' names instead.
/// </summary>
/// <param name="Cell">See <see cref="FeatureSpace.Cell"/>.</param>
/// <param name="Other">A cell, or the complement of an index into <see cref="EquationTable.Values"/>.</param>
internal readonly record struct Equation(int Cell, int Other);

internal sealed class EquationTable : ITable
{
    /// <summary>Two numbers for each equation.</summary>
    public Rows Rows = new();

    public uint[] Values = [];

    public ReadOnlySpan<Equation> this[int row] => MemoryMarshal.Cast<int, Equation>(Rows[row]);

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Rows);
        stream.Array(ref Values);
    }
}
