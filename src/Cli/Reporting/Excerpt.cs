using System.Globalization;
using System.Text;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Cli.Reporting;

/// <summary>A line of a file with a marked stretch, which is empty only at the end of the line.</summary>
internal sealed record Excerpt(int Number, string Line, int Start, int End)
{
    private const int Before = 60, Marked = 60, After = 40;
    private const string Delimiters = "!\"#$%&'(),./:;<=>[]^|";

    /// <summary>The wide and full-width blocks of Unicode's East Asian Width, and the emoji.</summary>
    private static readonly (int First, int Last)[] Wide =
    [
        (0x1100, 0x115F), (0x2E80, 0x303E), (0x3041, 0xA4CF), (0xA960, 0xA97F), (0xAC00, 0xD7A3), (0xF900, 0xFAFF),
        (0xFE10, 0xFE19), (0xFE30, 0xFE6F), (0xFF01, 0xFF60), (0xFFE0, 0xFFE6), (0x1F300, 0x1F64F), (0x1F680, 0x1F6FF),
        (0x1F900, 0x1FAFF), (0x20000, 0x3FFFD),
    ];

    public static Excerpt Of(string line, SourceLocation location, string subject)
    {
        int start = Math.Clamp(location.Column - 1, 0, line.Length);
        var rest = line.AsSpan(start);
        int named = rest.StartsWith(subject, StringComparison.OrdinalIgnoreCase) ? subject.Length : 0;
        return new Excerpt(location.Line, line, start, start + Math.Max(named, TokenLength(rest)));
    }

    /// <summary>The line and the carets below it, for a terminal. A long line is cut around the mark.</summary>
    public string[] Render()
    {
        int end = Boundary(Math.Min(End, Start + Marked));
        int from = Start > Before + After ? Boundary(Start - Before) : 0;
        int to = Line.Length - from > Before + Marked ? Boundary(Math.Min(Line.Length, end + After)) : Line.Length;
        string before = (from > 0 ? "..." : "") + Printable(Line[from..Start]), marked = Printable(Line[Start..end]);
        string after = Printable(Line[end..to]) + (to < Line.Length ? "..." : "");
        string number = Number.ToString(CultureInfo.InvariantCulture).PadLeft(5);
        return
        [
            $"{number} | {before}{marked}{after}".TrimEnd(),
            $"{new string(' ', number.Length)} | {new string(' ', Width(before))}"
                + new string('^', Math.Max(1, Width(marked))),
        ];
    }

    private static int TokenLength(ReadOnlySpan<char> text)
    {
        int length = Math.Min(1, text.Length);
        if (text is ['"', ..])
        {
            while (length < text.Length && text[length] != '"')
            {
                length += text[length] == '\\' ? 2 : 1;
            }

            return Math.Min(length + 1, text.Length);
        }

        bool isName = text is [var first, ..] && (first is '#' or '\'' or ':' or '%' || IsInName(first));
        while (isName && length < text.Length && IsInName(text[length]))
        {
            length++;
        }

        return length;
    }

    private static bool IsInName(char letter) => !char.IsWhiteSpace(letter) && !Delimiters.Contains(letter);

    // Terminals differ in their tab stops, and obey control characters.
    private static string Printable(string text) =>
        string.Concat(text.Select(letter => letter == '\t' ? "    " : char.IsControl(letter) ? " " : $"{letter}"));

    private static int Width(string text) => text.EnumerateRunes().Sum(rune =>
        Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format ? 0
        : Array.Exists(Wide, block => rune.Value >= block.First && rune.Value <= block.Last) ? 2
        : 1);

    private int Boundary(int index) => index < Line.Length && char.IsLowSurrogate(Line[index]) ? index + 1 : index;
}
