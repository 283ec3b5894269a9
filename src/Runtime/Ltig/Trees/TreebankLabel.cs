namespace GrammarGen.Ltig;

/// <summary>A treebank's label: a rule or an entry, and perhaps after an @ its category or its lexical type.</summary>
internal static class TreebankLabel
{
    public static string NameOf(string label) => label.IndexOf('@') is > 0 and var at ? label.Substring(0, at) : label;

    /// <summary>The category or the type; null if there is none.</summary>
    public static string? AdditionOf(string label) =>
        label.IndexOf('@') is > 0 and var at ? label.Substring(at + 1) : null;
}
