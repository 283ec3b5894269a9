using System.Collections.Concurrent;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Generator.Caching;

/// <summary>Reads each file once and remembers it, so that a build's key is made of just what the build saw.</summary>
internal sealed class RecordingFiles(ISourceFiles files) : ISourceFiles
{
    private readonly ConcurrentDictionary<string, Content> _contents = new();
    private readonly ConcurrentDictionary<string, bool> _asked = new();

    /// <summary>The paths that <see cref="Read"/> was asked for, missing files included, in a fixed order.</summary>
    public IReadOnlyList<string> Paths => [.. _asked.Keys.OrderBy(path => path, StringComparer.Ordinal)];

    public string? Read(string path)
    {
        _asked[path] = true;
        var content = _contents.GetOrAdd(path, Load);
        return content.Error is null ? content.Text : throw new IOException(content.Error);
    }

    public string DigestOf(string path) => _contents.GetOrAdd(path, Load).Digest;

    /// <summary>Asks <paramref name="other"/> for every path that was asked for here.</summary>
    public void Replay(ISourceFiles other)
    {
        foreach (string path in Paths)
        {
            _ = Load(other, path);
        }
    }

    private Content Load(string path) => Load(files, path);

    private static Content Load(ISourceFiles files, string path)
    {
        try
        {
            return new Content(files.Read(path), null);
        }
        catch (IOException e)
        {
            return new Content(null, e.Message);
        }
    }

    private sealed class Content(string? text, string? error)
    {
        public string? Text => text;

        public string? Error => error;

        public string Digest => field ??= text is null ? $"none {error}" : Caching.Digest.Of(text);
    }
}
