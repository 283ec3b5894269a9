using System.Globalization;
using System.IO.Compression;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Profiles;

/// <summary>
/// Writes a profile whole or not at all: it grows in a folder beside its place, and moves there in one step. That
/// place must be free or an empty folder, so nothing is ever written over.
/// </summary>
internal sealed class ProfileWriter : IDisposable
{
    private readonly string _folder;
    private readonly string _target;
    private readonly string _partial;
    private readonly bool _compresses;
    private readonly Dictionary<string, (StreamWriter File, Schema.Column[] Columns)> _tables = [];

    /// <exception cref="ProfileException">The place is taken.</exception>
    public ProfileWriter(string folder, bool compresses)
    {
        var target = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        (_folder, _compresses) = (folder, compresses);
        _target = target.LinkTarget is null ? target.FullName : target.ResolveLinkTarget(true)!.FullName;
        RequireRoom();
        _partial = Directory.CreateDirectory($"{_target}.{Guid.NewGuid():N}.partial").FullName;
    }

    /// <summary>Adds a row. Fields that the table has no column for are left out.</summary>
    public void Add(string table, params IEnumerable<Field> fields)
    {
        if (!_tables.TryGetValue(table, out var open))
        {
            Stream file = File.Create(Path.Combine(_partial, _compresses ? table + ".gz" : table));
            file = _compresses ? new GZipStream(file, CompressionLevel.Optimal) : file;
            open = _tables[table] = (new StreamWriter(file, Terminal.Encoding), Schema.Columns(table));
        }

        var values = fields.ToLookup(field => field.Name, field => field.Value);
        open.File.Write(string.Join('@', open.Columns.Select(
            column => values[column.Name].LastOrDefault() is { } value ? Escape(value) : column.Default)));
        open.File.Write('\n');
    }

    public void Commit()
    {
        foreach (string table in Schema.Tables)
        {
            if (_tables.Remove(table, out var open))
            {
                open.File.Dispose();
            }
            else
            {
                File.WriteAllText(Path.Combine(_partial, table), "");
            }
        }

        // Until it has this file, what a killed process leaves behind is no profile to any tool.
        File.WriteAllText(Path.Combine(_partial, "relations"), Schema.Relations);
        RequireRoom();
        if (Directory.Exists(_target))
        {
            Directory.Delete(_target, recursive: false);
        }

        Directory.Move(_partial, _target);
    }

    /// <summary>Removes all that has not been committed.</summary>
    public void Dispose()
    {
        try
        {
            foreach (var (file, _) in _tables.Values)
            {
                file.Dispose();
            }
        }
        finally
        {
            if (Directory.Exists(_partial))
            {
                Directory.Delete(_partial, recursive: true);
            }
        }
    }

    private static string Escape(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!
        .Replace("\\", "\\\\").Replace("@", "\\s").Replace("\n", "\\n");

    private void RequireRoom()
    {
        if (File.Exists(_target) || (Directory.Exists(_target) && Directory.EnumerateFileSystemEntries(_target).Any()))
        {
            throw new ProfileException(_folder, null, "is in use, and is not written over; name a new or empty folder");
        }
    }
}
