using System.Text;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Tests.Support;

/// <summary>Grammar files that a test spells out.</summary>
internal sealed class MemoryFiles : Dictionary<string, string>, ISourceFiles
{
    /// <summary>All that is in a folder, by relative paths. Latin-1 keeps any bytes, each as a character.</summary>
    public static MemoryFiles From(string folder, Encoding? encoding = null)
    {
        var files = new MemoryFiles();
        foreach (string path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            string name = Path.GetRelativePath(folder, path).Replace('\\', '/');
            files[name] = (encoding ?? Encoding.UTF8).GetString(File.ReadAllBytes(path));
        }

        return files;
    }

    public string? Read(string path) => this.GetValueOrDefault(path);

    public void WriteTo(string folder, Encoding? encoding = null)
    {
        foreach (var (name, text) in this)
        {
            string path = Path.Combine(folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, (encoding ?? Encoding.UTF8).GetBytes(text));
        }
    }
}
