namespace GrammarGen.Host.Parsing;

internal static class ReadingLists
{
    /// <summary>
    /// The first readings. Enumerable.Take might ask for the count, which would unpack every reading.
    /// </summary>
    public static List<T> Leading<T>(this IEnumerable<T> readings, int limit)
    {
        List<T> first = [];
        using var all = readings.GetEnumerator();
        while (first.Count < limit && all.MoveNext())
        {
            first.Add(all.Current);
        }

        return first;
    }
}
