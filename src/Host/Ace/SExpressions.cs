using System.Globalization;
using GrammarGen.Host.Profiles;
using GrammarGen.Text;

namespace GrammarGen.Host.Ace;

/// <summary>The Lisp notation in which ACE hands over the fields of a profile.</summary>
internal static class SExpressions
{
    /// <summary>Such as <c>(:readings . 0) (:error . "why")</c>. Fields without a value are left out.</summary>
    public static string Pairs(params IEnumerable<Field> fields) => string.Join(
        ' ', fields.Where(field => field.Value is not null).Select(field => $"(:{field.Name} . {Atom(field.Value)})"));

    /// <summary>Clients count empty lines to find the end of an answer, so no text may hold a line break.</summary>
    public static string OneLine(string text) => text.Replace('\r', ' ').Replace('\n', ' ');

    private static string? Atom(object? value) =>
        value is string text ? Quoting.Quote(OneLine(text)) : Convert.ToString(value, CultureInfo.InvariantCulture);
}
