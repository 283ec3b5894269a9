using System.Globalization;
using System.IO.Compression;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Staging;

namespace GrammarGen.Host.Profiles;

/// <summary>Writes a profile whole or not at all, to a folder that is new or empty.</summary>
internal sealed class ProfileWriter(string folder, bool compresses) : IDisposable
{
    private readonly StagedFolder _folder = new(folder);
    private readonly Dictionary<string, (StreamWriter File, Schema.Column[] Columns)> _tables = [];

    /// <summary>Adds a row. Fields that the table has no column for are left out.</summary>
    public void Add(string table, params IEnumerable<Field> fields)
    {
        if (!_tables.TryGetValue(table, out var open))
        {
            Stream file = File.Create(_folder.PathOf(compresses ? table + ".gz" : table));
            file = compresses ? new GZipStream(file, CompressionLevel.Optimal) : file;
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
                File.WriteAllText(_folder.PathOf(table), "");
            }
        }

        // Until it has this file, what a killed process leaves behind is no profile to any tool.
        File.WriteAllText(_folder.PathOf("relations"), Schema.Relations);
        _folder.Commit();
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
            _folder.Dispose();
        }
    }

    private static string Escape(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!
        .Replace("\\", "\\\\").Replace("@", "\\s").Replace("\n", "\\n");
}
