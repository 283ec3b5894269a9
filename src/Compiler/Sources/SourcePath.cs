using GrammarGen.Text;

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

    /// <summary>Outside Windows, a backslash in a path that the system gave is a part of some name.</summary>
    public static string Normalize(string path)
    {
        if (Path.DirectorySeparatorChar == '\\' || path is [_, ':', '\\', ..] or ['\\', '\\', ..])
        {
            path = path.Replace('\\', '/');
        }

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

    /// <summary>The path, and then the same with more and more of its last parts composed or decomposed.</summary>
    public static IEnumerable<string> Spellings(string path) =>
        (from start in Enumerable.Range(0, path.Length).Reverse()
         where start == 0 || path[start - 1] == '/'
         let composed = NormalForm.Of(path.Substring(start))
         from tail in new[] { composed, Nfc.TextOf(Nfc.Decomposed(composed)) }
         select path.Substring(0, start) + tail).Prepend(path).Distinct();

    public static string FileName(string path) => path.Substring(path.LastIndexOf('/') + 1);

    public static string FileNameWithoutExtension(string path)
    {
        string name = FileName(path);
        int dot = name.LastIndexOf('.');
        return dot > 0 ? name.Substring(0, dot) : name;
    }

    private static int RootLength(string path) => path switch
    {
        ['/', '/', ..] => 2,
        ['/', ..] => 1,
        [var drive, ':', '/', ..] when char.IsLetter(drive) => 3,
        _ => 0,
    };
}
