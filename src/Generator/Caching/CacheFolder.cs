using System.Text;

namespace GrammarGen.Generator.Caching;

// A generator should not touch the disk, but a command-line build keeps nothing else from one compilation to the next.
// What is kept here changes only how long a build takes, never its result.
#pragma warning disable RS1035

/// <summary>
/// Entries on disk that several processes may share. An entry appears whole or not at all, and ends in its checksum.
/// One that is damaged or cannot be read is absent, and one that cannot be written is dropped.
/// </summary>
internal sealed class CacheFolder(string path, long capacity)
{
    private const string Extension = ".ggcache";

    // Unlike BinaryWriter's default, this does not throw on half a surrogate pair in a message.
    private static readonly Encoding Utf8 = new UTF8Encoding(false);

    public T? Read<T>(string key, Func<BinaryReader, T> read)
        where T : class
    {
        byte[] bytes = [];
        if (File.Exists(FileOf(key)))
        {
            Try(() => bytes = File.ReadAllBytes(FileOf(key)));
        }

        int length = bytes.Length - Digest.Length;
        if (length < 0 || Encoding.ASCII.GetString(bytes, length, Digest.Length) != Checksum(key, bytes, length))
        {
            return null;
        }

        Try(() => File.SetLastWriteTimeUtc(FileOf(key), DateTime.UtcNow));
        return read(new BinaryReader(new MemoryStream(bytes), Utf8));
    }

    public void Write(string key, Action<BinaryWriter> write)
    {
        var content = new MemoryStream();
        var writer = new BinaryWriter(content, Utf8);
        write(writer);
        writer.Write(Encoding.ASCII.GetBytes(Checksum(key, content.GetBuffer(), (int)content.Length)));

        string temporary = FileOf($"{key}.{Guid.NewGuid():N}");
        Try(() =>
        {
            Directory.CreateDirectory(path);
            using (var file = File.Create(temporary))
            {
                content.WriteTo(file);
            }

            Remove(FileOf(key));
            File.Move(temporary, FileOf(key));
        });
        Try(() => File.Delete(temporary));
    }

    /// <summary>Deletes the entries that were used longest ago, down to the capacity. Other files are left.</summary>
    public void Trim(string[] keep) => Try(() =>
    {
        long total = 0;
        foreach (var file in new DirectoryInfo(path).GetFiles("*" + Extension)
            .OrderByDescending(f => f.LastWriteTimeUtc))
        {
            total += file.Length;
            if (total > capacity && !keep.Contains(Path.GetFileNameWithoutExtension(file.Name)))
            {
                Try(file.Delete);
            }
        }
    });

    /// <summary>With the key in it, an entry that lies under another's name is damaged too.</summary>
    private static string Checksum(string key, byte[] bytes, int length) =>
        Digest.Of(key + Digest.Of(bytes, 0, length));

    /// <summary>A folder in an entry's place goes only if it is empty, since what is in it is not ours.</summary>
    private static void Remove(string entry)
    {
        if (Directory.Exists(entry))
        {
            Directory.Delete(entry);
        }

        File.Delete(entry);
    }

    private static void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The cache only saves time. The last is what .NET makes of a file that passes `ulimit -f`.
        }
    }

    private string FileOf(string key) => Path.Combine(path, key + Extension);
}
