namespace GrammarGen.Tests.Support;

/// <summary>Where the checkout and the corpora are. The corpora are read in place.</summary>
internal static class Corpora
{
    public static string Checkout { get; } = FindCheckout();

    public static string Root { get; } = Path.GetFullPath(
        Environment.GetEnvironmentVariable("GRAMMARGEN_CORPORA") ?? "../shared/corpora", Checkout);

    /// <summary>Null if corpus tests run. In CI they always do, so that missing corpora fail there.</summary>
    public static string? SkipReason { get; } =
        Directory.Exists(Root) || Environment.GetEnvironmentVariable("CI") == "true"
            ? null
            : $"No corpora at {Root}; set GRAMMARGEN_CORPORA.";

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GrammarGen.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run inside a checkout.");
        }

        return folder.FullName;
    }
}
