namespace GrammarGen.Cli.Scaffolding;

/// <summary>The files that are embedded in the tool.</summary>
internal static class Resources
{
    public static byte[] Read(string name)
    {
        using var stream = typeof(Resources).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    /// <summary>All whose names start with <paramref name="prefix"/>, under the rest of their names.</summary>
    public static IEnumerable<NewFile> Below(string prefix) => typeof(Resources).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        .Select(name => new NewFile(name[prefix.Length..].Replace('\\', '/'), Read(name)));
}
