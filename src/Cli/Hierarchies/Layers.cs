namespace GrammarGen.Cli.Hierarchies;

/// <summary>A place in a column: for a type, or for a link that passes through on its way to a later column.</summary>
internal sealed class Slot(ShownType? type, int column)
{
    public ShownType? Type => type;

    public int Column => column;

    public List<Slot> Left { get; } = [];

    public List<Slot> Right { get; } = [];

    /// <summary>The height of its middle.</summary>
    public double Y { get; set; }
}

/// <summary>Lays a hierarchy out in columns, supertypes to the left (Sugiyama, Tagawa and Toda 1981).</summary>
internal static class Layers
{
    private const int Sweeps = 4;

    public static List<Slot>[] Of(Neighbourhood types, Func<Slot, int> heightOf)
    {
        var columnOf = Columns(types);
        var columns = Enumerable.Range(0, columnOf.Values.Max() + 1).Select(_ => new List<Slot>()).ToArray();
        var slots = types.Types.ToDictionary(type => type, type => Add(type, columnOf[type]));
        foreach (var type in types.Types)
        {
            // All links from a type share their way, as far as they go.
            var way = slots[type];
            foreach (var subtype in type.Subtypes.Select(subtype => slots[subtype]).OrderBy(slot => slot.Column))
            {
                while (way.Column + 1 < subtype.Column)
                {
                    way = Link(way, Add(null, way.Column + 1));
                }

                Link(way, subtype);
            }
        }

        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            Array.ForEach(columns, column => Arrange(column, slot => slot.Left, heightOf));
            Enumerable.Reverse(columns).ToList().ForEach(column => Arrange(column, slot => slot.Right, heightOf));
        }

        return columns;

        Slot Add(ShownType? type, int column)
        {
            columns[column].Add(new Slot(type, column));
            return columns[column][^1];
        }
    }

    /// <summary>A type follows its last supertype; above the middle, it precedes its first subtype.</summary>
    private static Dictionary<ShownType, int> Columns(Neighbourhood types)
    {
        Dictionary<ShownType, int> columns = [];
        foreach (var type in types.Types)
        {
            columns[type] = type.Supertypes.Select(parent => columns[parent] + 1).DefaultIfEmpty().Max();
        }

        foreach (var type in types.Types.TakeWhile(type => type != types.Middle).Reverse())
        {
            columns[type] = type.Subtypes.Min(child => columns[child]) - 1;
        }

        return columns;
    }

    private static Slot Link(Slot left, Slot right)
    {
        left.Right.Add(right);
        right.Left.Add(left);
        return right;
    }

    /// <summary>Puts each slot as near to the mean of its neighbours as the others let it be.</summary>
    private static void Arrange(List<Slot> column, Func<Slot, List<Slot>> neighbours, Func<Slot, int> heightOf)
    {
        var wishes = column
            .Select(slot => (Slot: slot, Y: neighbours(slot).Select(other => other.Y).DefaultIfEmpty(slot.Y).Average()))
            .OrderBy(wish => wish.Y).ThenBy(wish => wish.Slot.Type?.Name, StringComparer.Ordinal).ToList();

        // Slots that would overlap form a block, which lies where its members want it on average.
        Stack<(int First, int Count, double Shift)> blocks = [];
        double filled = 0;
        foreach (var (i, (slot, y)) in wishes.Index())
        {
            slot.Y = filled + (heightOf(slot) / 2.0);
            filled += heightOf(slot);
            var block = (First: i, Count: 1, Shift: y - slot.Y);
            while (blocks.TryPeek(out var before) && before.Shift > block.Shift)
            {
                int count = blocks.Pop().Count + block.Count;
                block = (before.First, count, ((before.Shift * before.Count) + (block.Shift * block.Count)) / count);
            }

            blocks.Push(block);
        }

        foreach (var (first, count, shift) in blocks)
        {
            wishes.GetRange(first, count).ForEach(wish => wish.Slot.Y += shift);
        }
    }
}
