namespace GrammarGen.Tables;

/// <summary>
/// Definitions as compact descriptions. No expanded structure is stored: a type, rule or entry is its difference from
/// its supertypes, and is expanded on first use.
/// </summary>
internal sealed class DescriptionTable : ITable
{
    private byte[] _steps = [];
    private int[] _starts = [0];

    public int Count => _starts.Length - 1;

    public ReadOnlySpan<byte> this[int index] => _steps.AsSpan(_starts[index], _starts[index + 1] - _starts[index]);

    public static DescriptionTable Of(IEnumerable<Step[]> descriptions)
    {
        List<byte> bytes = [];
        List<int> starts = [0];
        foreach (var description in descriptions)
        {
            foreach (var step in description)
            {
                step.AppendTo(bytes);
            }

            starts.Add(bytes.Count);
        }

        return new DescriptionTable { _steps = [.. bytes], _starts = [.. starts] };
    }

    public Step[] Steps(int index)
    {
        List<Step> steps = [];
        for (var rest = this[index]; !rest.IsEmpty;)
        {
            steps.Add(Step.Take(ref rest));
        }

        return [.. steps];
    }

    public DescriptionTable Subset(IEnumerable<int> indices)
    {
        List<byte> bytes = [];
        List<int> starts = [0];
        foreach (var index in indices)
        {
            bytes.AddRange(this[index].ToArray());
            starts.Add(bytes.Count);
        }

        return new DescriptionTable { _steps = [.. bytes], _starts = [.. starts] };
    }

    public void Transfer(TableStream stream)
    {
        stream.Array(ref _steps);
        stream.Array(ref _starts);
    }
}
