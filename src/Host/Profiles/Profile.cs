using System.IO.Compression;
using GrammarGen.Host.Parsing;

namespace GrammarGen.Host.Profiles;

/// <summary>An [incr tsdb()] profile: a folder of tables, whose columns its <c>relations</c> file names.</summary>
internal sealed class Profile
{
    private const int MaxRecordBytes = 1 << 28;

    /// <summary>A table is held in memory, and gzip can pack a thousand bytes into one.</summary>
    private const long MaxTableLength = 1 << 30, MaxLines = 10_000_000;

    private readonly string _folder;
    private readonly string _relationsFile;
    private readonly Dictionary<string, List<string>> _columns = [];

    /// <exception cref="ProfileException">The folder is no profile.</exception>
    public Profile(string folder)
    {
        _folder = folder;
        _relationsFile = FindFile("relations") ?? throw new ProfileException(
            folder, null, Directory.Exists(folder) ? "not a profile: it has no 'relations' file" : "no such folder");
        ReadRelations();
    }

    /// <summary>The rows of a table. A table without a file is empty.</summary>
    public IEnumerable<ProfileRow> Read(string table)
    {
        var columns = _columns.GetValueOrDefault(table)
            ?? throw new ProfileException(_relationsFile, null, $"the table '{table}' is not declared");
        return FindFile(table) is { } file ? ReadRows(file, columns) : [];
    }

    public bool Declares(string table) => _columns.ContainsKey(table);

    public bool HasFile(string table) => FindFile(table) is not null;

    private static IEnumerable<ProfileRow> ReadRows(string file, List<string> columns)
    {
        foreach (var (number, line) in ReadLines(file).Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            string[] fields = line.Split('@');
            yield return fields.Length == columns.Count
                ? new ProfileRow(file, number, columns, fields)
                : throw new ProfileException(
                    file, number, $"{fields.Length} fields, but 'relations' declares {columns.Count}");
        }
    }

    private static IEnumerable<(int Number, string Text)> ReadLines(string file)
    {
        using var stream = Guard(file, null, () => Open(file));
        var (reader, length) = (new SentenceReader(stream, file, MaxRecordBytes), 0L);
        for (int next = 1; Guard(file, next, reader.Read) is var (number, text, error); next = (int)number + 1)
        {
            if ((length += text.Length) > MaxTableLength || number > MaxLines)
            {
                error = $"the table has more than {MaxTableLength >> 30} GB or {MaxLines} lines";
            }

            yield return error is null ? ((int)number, text) : throw new ProfileException(file, (int)number, error);
        }
    }

    private static Stream Open(string file) => file.EndsWith(".gz", StringComparison.Ordinal)
        ? new GZipStream(File.OpenRead(file), CompressionMode.Decompress)
        : File.OpenRead(file);

    private static T Guard<T>(string file, int? line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException)
        {
            throw new ProfileException(file, line, "the gzip data is damaged");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new ProfileException(file, line, e.Message);
        }
    }

    /// <summary>Tools leave both forms of a table behind; the newer one counts, unless it is an empty file.</summary>
    private string? FindFile(string name)
    {
        FileInfo[] files = [new(Path.Combine(_folder, name)), new(Path.Combine(_folder, name + ".gz"))];
        var file = files.Where(f => f.Exists).MaxBy(f => (f.Length > 0, f.LastWriteTimeUtc));
        return file is null ? null : Path.Combine(_folder, file.Name);
    }

    private void ReadRelations()
    {
        List<string>? table = null;
        foreach (var (number, text) in ReadLines(_relationsFile))
        {
            string[] words = text.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is [[.. var name, ':']])
            {
                _columns[name] = table = [];
            }
            else if (words is [var column, ..])
            {
                (table ?? throw new ProfileException(_relationsFile, number, "expected a table's name and a colon"))
                    .Add(column);
            }
        }
    }
}
