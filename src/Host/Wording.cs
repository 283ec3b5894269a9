namespace GrammarGen.Host;

internal static class Wording
{
    public static string Version => typeof(Wording).Assembly.GetName().Version!.ToString(3);

    /// <summary>Our name and version.</summary>
    public static string Product => $"GrammarGen {Version}";

    /// <summary>"1 reading" or "2 readings".</summary>
    public static string Count(long number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";
}
