using System.Globalization;
using System.Text;

namespace GrammarGen.Host.Profiles;

/// <summary>A line of a profile's table.</summary>
internal sealed class ProfileRow(string file, int line, List<string> columns, string[] fields)
{
    /// <summary>The text of a field, without its escapes.</summary>
    public string this[string column] => columns.IndexOf(column) is >= 0 and var index
        ? Unescape(fields[index])
        : throw Error($"'relations' declares no column '{column}' for this table");

    public IEnumerable<Field> Fields => columns.Select((column, i) => new Field(column, Unescape(fields[i])));

    /// <summary>Whether the table has this column, and the field is not empty.</summary>
    public bool Has(string column) => columns.IndexOf(column) is >= 0 and var index && fields[index].Length > 0;

    /// <summary>A number, or null if the field is empty or the table has no such column.</summary>
    public long? OptionalInteger(string column) => Has(column) ? Integer(column) : null;

    public long Integer(string column) =>
        long.TryParse(this[column], NumberStyles.Integer, CultureInfo.InvariantCulture, out long value)
            ? value
            : throw Error($"{column} is '{this[column]}', which is not an integer");

    /// <summary>A field in a format of its own, whose errors are then placed at this row.</summary>
    public T Parse<T>(string column, Func<string, T> read)
    {
        try
        {
            return read(this[column]);
        }
        catch (FormatException e)
        {
            throw Error($"in the field '{column}': {e.Message}");
        }
    }

    public ProfileException Error(string problem) => new(file, line, problem);

    private static string Unescape(string field)
    {
        if (!field.Contains('\\'))
        {
            return field;
        }

        var text = new StringBuilder(field.Length);
        for (int i = 0; i < field.Length; i++)
        {
            if (field.AsSpan(i) is ['\\', ('s' or 'n' or '\\') and var escape, ..])
            {
                text.Append(escape switch { 's' => '@', 'n' => '\n', _ => '\\' });
                i++;
            }
            else
            {
                text.Append(field[i]);
            }
        }

        return text.ToString();
    }
}
