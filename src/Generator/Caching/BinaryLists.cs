namespace GrammarGen.Generator.Caching;

/// <summary>A list in a cache entry: its length, then its items.</summary>
internal static class BinaryLists
{
    public static List<T> ReadList<T>(this BinaryReader reader, Func<BinaryReader, T> readItem)
    {
        List<T> items = [];
        for (int count = reader.ReadInt32(); count > 0; count--)
        {
            items.Add(readItem(reader));
        }

        return items;
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> writeItem)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            writeItem(item);
        }
    }
}
