namespace GrammarGen.Tables;

/// <summary>Rows of numbers, of any lengths, in one array.</summary>
internal sealed class Rows : ITable
{
    public int[] Starts = [0];

    public int[] Values = [];

    public int Count => Starts.Length - 1;

    public ReadOnlySpan<int> this[int row] => Values.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);

    public static Rows Of(IEnumerable<IEnumerable<int>> rows)
    {
        List<int> starts = [0], values = [];
        foreach (var row in rows)
        {
            values.AddRange(row);
            starts.Add(values.Count);
        }

        return new Rows { Starts = [.. starts], Values = [.. values] };
    }

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Starts);
        stream.Array(ref Values);
    }
}
