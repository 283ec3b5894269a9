using System.Globalization;
using GrammarGen.Compiler.Sources;
using GrammarGen.Host.Screens;

namespace GrammarGen.Cli.Reporting;

/// <summary>A line of a file with a marked stretch, which is empty only at the end of the line.</summary>
internal sealed record Excerpt(int Number, string Line, int Start, int End)
{
    private const int Before = 60, Marked = 60, After = 40;

    public static Excerpt Of(string line, SourceLocation location, string subject)
    {
        int start = Math.Clamp(location.Column - 1, 0, line.Length);
        return new Excerpt(location.Line, line, start, start + Marks.Length(line.AsSpan(start), subject));
    }

    /// <summary>The line and the carets below it, for a terminal. A long line is cut around the mark.</summary>
    public string[] Render(Palette palette = default, Ink ink = Ink.Plain)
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
            $"{new string(' ', number.Length)} | {new string(' ', Columns.Of(before))}"
                + palette.Paint(ink, new string('^', Math.Max(1, Columns.Of(marked)))),
        ];
    }

    // Terminals differ in their tab stops, and obey control characters.
    private static string Printable(string text) =>
        string.Concat(text.Select(letter => letter == '\t' ? "    " : char.IsControl(letter) ? " " : $"{letter}"));

    private int Boundary(int index) => index < Line.Length && char.IsLowSurrogate(Line[index]) ? index + 1 : index;
}
