namespace GrammarGen.Cli;

/// <summary>Where the tool keeps compiled grammars.</summary>
internal static class UserCache
{
    public const long Capacity = 512 << 20;

    /// <summary>Null if the user has no home.</summary>
    public static string? Folder =>
        Variable("GRAMMARGEN_CACHE") ?? (SystemCaches() is { } caches ? Path.Combine(caches, "grammargen") : null);

    private static string? SystemCaches() => OperatingSystem.IsWindows()
        ? Variable("LOCALAPPDATA")
        : Variable("XDG_CACHE_HOME") ?? (Variable("HOME") is { } home
            ? Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache")
            : null);

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
