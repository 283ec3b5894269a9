using System.Globalization;
using System.Text;

namespace GrammarGen.Generator.Emit;

/// <summary>Distinct C# identifiers for the names of a grammar, within one scope.</summary>
internal sealed class Identifiers(params string[] reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>Like <c>HeadComp</c> for <c>head-comp</c>.</summary>
    public string Member(string name) => Unique(Words(name));

    /// <summary>
    /// Like <c>headComp</c>. The name is no keyword, since it is escaped or numbered if it might be one.
    /// </summary>
    public string Local(string name)
    {
        var words = Words(name);
        var local = Unique(char.ToLowerInvariant(words[0]) + words.Substring(1));
        return Keywords.Contains(local) ? "@" + local : local;
    }

    private static HashSet<string> Keywords { get; } =
    [
        .. ("abstract as base bool break byte case catch char checked class const continue decimal default delegate do "
            + "double else enum event explicit extern false finally fixed float for foreach goto if implicit in int "
            + "interface internal is lock long namespace new null object operator out override params private "
            + "protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch "
            + "this throw true try typeof uint ulong unchecked unsafe ushort using var virtual void volatile while")
            .Split(' '),
    ];

    private static string Words(string name)
    {
        var words = new StringBuilder();
        var startsWord = true;
        foreach (var c in name == "-" ? "minus" : name.Replace("+", " plus "))
        {
            if (char.IsLetterOrDigit(c) && words.Length < 80)
            {
                words.Append(startsWord ? char.ToUpperInvariant(c) : char.ToLowerInvariant(c));
            }

            startsWord = !char.IsLetterOrDigit(c);
        }

        return words.Length > 0 && char.IsUpper(words[0]) ? words.ToString() : "X" + words;
    }

    private string Unique(string stem)
    {
        var identifier = stem;
        for (var number = 2; !_taken.Add(identifier); number++)
        {
            identifier = stem + number.ToString(CultureInfo.InvariantCulture);
        }

        return identifier;
    }
}
