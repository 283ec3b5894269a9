using System.Globalization;
using System.Text;

namespace GrammarGen.Host.Screens;

/// <summary>The room that text takes in a terminal.</summary>
internal static class Columns
{
    /// <summary>The wide and full-width blocks of Unicode's East Asian Width, and the emoji.</summary>
    private static readonly (int First, int Last)[] Wide =
    [
        (0x1100, 0x115F), (0x2E80, 0x303E), (0x3041, 0xA4CF), (0xA960, 0xA97F), (0xAC00, 0xD7A3), (0xF900, 0xFAFF),
        (0xFE10, 0xFE19), (0xFE30, 0xFE6F), (0xFF01, 0xFF60), (0xFFE0, 0xFFE6), (0x1F300, 0x1F64F), (0x1F680, 0x1F6FF),
        (0x1F900, 0x1FAFF), (0x20000, 0x3FFFD),
    ];

    public static int Of(string text) => text.EnumerateRunes().Sum(Of);

    public static int Of(Rune letter) => Rune.GetUnicodeCategory(letter) switch
    {
        UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => 0,
        _ => Array.Exists(Wide, block => letter.Value >= block.First && letter.Value <= block.Last) ? 2 : 1,
    };

    /// <summary>The start of the text, as much as fits.</summary>
    public static string Cut(string text, int width) =>
        string.Concat(text.EnumerateRunes().TakeWhile(letter => (width -= Of(letter)) >= 0));

    /// <summary>
    /// The text on one line, without what a terminal would obey or XML forbids: white space becomes a space, and any
    /// other control character the replacement character.
    /// </summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(letter =>
        letter.Value is (>= '\t' and <= '\r') or 0x85 or 0x2028 or 0x2029 ? new Rune(' ')
        : Rune.IsControl(letter) || letter.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar
        : letter));
}
