using GrammarGen.Compiler.Sources;
using GrammarGen.Generator.Inputs;

namespace GrammarGen.Cli.Reporting;

/// <summary>The lines of a grammar's files. Each file is read when it is first asked for.</summary>
internal sealed class SourceLines(Func<string, string?> read)
{
    private readonly Dictionary<string, SourceText[]> _files = [];

    public static SourceLines OnDisk() => new(path =>
    {
        try
        {
            // A pipe has no length, and a second read of it might never end.
            return File.Exists(path) && new FileInfo(path).Length > 0 ? new DiskFiles().Read(path) : null;
        }
        catch (IOException)
        {
            // The compiler has reported that.
            return null;
        }
    });

    /// <summary>The name at a place, in its line; null if there is no such line.</summary>
    /// <param name="location">The place.</param>
    /// <param name="subject">What is likely to stand there.</param>
    public Excerpt? At(SourceLocation location, string subject = "")
    {
        if (location is not { File.Length: > 0, Line: > 0 })
        {
            return null;
        }

        if (!_files.TryGetValue(location.File, out var lines))
        {
            _files[location.File] = lines =
                read(location.File) is { } text ? [.. SourceText.Of(location.File, text).Lines()] : [];
        }

        return location.Line <= lines.Length
            ? Excerpt.Of(lines[location.Line - 1].ToString(), location, subject)
            : null;
    }
}
