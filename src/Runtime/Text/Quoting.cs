namespace GrammarGen.Text;

/// <summary>Strings as other programs' formats write them.</summary>
internal static class Quoting
{
    /// <summary>The text in double quotes, with a backslash before each quote and backslash in it.</summary>
    public static string Quote(string text) => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";

    /// <summary>A label in the DOT language. Graphviz reads HTML entities even in quotes.</summary>
    public static string ForGraphviz(string text) => Quote(text.Replace("&", "&amp;")).Replace("\n", "\\n");
}
