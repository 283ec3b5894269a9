namespace GrammarGen.Compiler.Sources;

/// <summary>Paths as text, alike on every system: forward slashes, and ".." only at the start.</summary>
internal static class SourcePath
{
    /// <summary>The path of a file that another file names.</summary>
    public static string Resolve(string namingFile, string path)
    {
        path = path.Replace('\\', '/');
        return Normalize(RootLength(path) > 0 ? path : namingFile.Substring(0, namingFile.LastIndexOf('/') + 1) + path);
    }

    public static string Normalize(string path)
    {
        path = path.Replace('\\', '/');
        int root = RootLength(path);
        var parts = new List<string>();
        foreach (string part in path.Substring(root).Split('/'))
        {
            if (part == ".." && parts.Count > 0 && parts[parts.Count - 1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part is not ("" or ".") && !(part == ".." && root > 0))
            {
                parts.Add(part);
            }
        }

        return path.Substring(0, root) + string.Join("/", parts);
    }

    public static string FileName(string path) => path.Substring(path.LastIndexOf('/') + 1);

    public static string FileNameWithoutExtension(string path) =>
        FileName(path) is var name && name.LastIndexOf('.') is var dot and > 0 ? name.Substring(0, dot) : name;

    private static int RootLength(string path) =>
        path.StartsWith("//", StringComparison.Ordinal) ? 2
        : path.StartsWith("/", StringComparison.Ordinal) ? 1
        : path.Length >= 3 && char.IsLetter(path[0]) && path[1] == ':' && path[2] == '/' ? 3
        : 0;
}
