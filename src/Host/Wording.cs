namespace GrammarGen.Host;

internal static class Wording
{
    /// <summary>"1 reading" or "2 readings".</summary>
    public static string Count(long number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
