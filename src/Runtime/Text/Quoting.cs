namespace GrammarGen.Text;

/// <summary>Strings as DELPH-IN's formats write them.</summary>
internal static class Quoting
{
    /// <summary>The text in double quotes, with a backslash before each quote and backslash in it.</summary>
    public static string Quote(string text) => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";
}
