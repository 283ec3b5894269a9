namespace GrammarGen.Cli.Explaining;

internal static class Names
{
    private const int MaxListed = 5;

    /// <summary>The first few of some names, each once, and the number of the rest.</summary>
    public static string List(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        string first = string.Join(", ", all.Take(MaxListed));
        return all.Count > MaxListed ? $"{first} and {all.Count - MaxListed} more" : first;
    }
}
