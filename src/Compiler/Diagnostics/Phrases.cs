namespace GrammarGen.Compiler.Diagnostics;

/// <summary>Parts that several messages share.</summary>
internal static class Phrases
{
    /// <summary>The other members of a cycle, as in " by way of 'a', 'b'". Empty if there are none.</summary>
    public static string ByWayOf(IEnumerable<string> names)
    {
        var list = string.Join(", ", names.Select(name => $"'{name}'"));
        return list.Length == 0 ? "" : " by way of " + list;
    }
}
