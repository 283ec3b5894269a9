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

    /// <summary>Whether the long comparisons take all grammars and items, and not a sample.</summary>
    public static bool TakesAll { get; } =
        Environment.GetEnvironmentVariable("GRAMMARGEN_ALL_ITEMS") is { Length: > 0 };

    /// <summary>
    /// The folders of the Matrix grammars. Their names begin with what they test, so a stride is a varied sample.
    /// </summary>
    public static List<string> MatrixSample(int stride) =>
        Sample(Directory.GetDirectories(PathOf("matrix")).Order(StringComparer.Ordinal), stride);

    public static List<T> Sample<T>(IEnumerable<T> all, int stride) =>
        [.. all.Where((_, i) => TakesAll || i % stride == 0)];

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
