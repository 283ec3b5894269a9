using System.Diagnostics.CodeAnalysis;

namespace GrammarGen.Text;

/// <summary>
/// The one spelling in which names and words are compared: NFC, with a plain space for each no-break or typographic
/// one. Readers apply it to what they take from a file and never to the file, so that places count the user's text.
/// </summary>
internal static class NormalForm
{
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Of(string? text) =>
        text is null || IsSurelyNormal(text.AsSpan()) ? text : Nfc.Compose(WithPlainSpaces(text));

    /// <summary>A small letter may compose with a mark that its capital does not compose with.</summary>
    public static string Lower(string text) => Of(text.ToLowerInvariant());

    /// <summary>Every index stays as it is.</summary>
    public static string WithPlainSpaces(string text) =>
        IsSurelyNormal(text.AsSpan()) ? text : new string([.. text.Select(unit => IsOddSpace(unit) ? ' ' : unit)]);

    /// <summary>A quick check, which passes nearly all text.</summary>
    public static bool IsSurelyNormal(ReadOnlySpan<char> text)
    {
#if NET
        text = text.IndexOfAnyExceptInRange('\0', '\u007F') is >= 0 and var first ? text[first..] : [];
#endif
        foreach (char unit in text)
        {
            if (unit >= '\u00A0' && (IsOddSpace(unit) || !Nfc.IsSettled(unit)))
            {
                return false;
            }
        }

        return true;
    }

    // The ideographic space is not among them: grammars of Chinese and Japanese say themselves what it is.
    private static bool IsOddSpace(char unit) =>
        unit is '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F';
}
