using System.Text;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Pictures;

/// <summary>
/// Elements of SVG and the room that they take, in pixels. Their looks are attributes, as programs that convert SVG for
/// print do not all read style sheets.
/// </summary>
internal sealed record Svg(string Elements, int Width, int Height)
{
    public const string Ink = "#1b1f24", Faint = "#8c959f", Accent = "#0b5cad";

    public const int FontSize = 14, Margin = 8;

    /// <summary>An estimate that is generous for the usual sans-serif fonts, as the reader's is not known.</summary>
    public static int WidthOf(string text) => text.EnumerateRunes().Sum(letter => letter.Value switch
    {
        'i' or 'j' or 'l' or 'I' or '.' or ',' or '\'' or ' ' => 4,
        'f' or 'r' or 't' or '-' or '[' or ']' or '(' or ')' or '/' => 6,
        'm' or 'w' or 'M' or 'W' or '@' or '%' => 13,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '*' => 9,
        _ => Columns.Of(letter) is var columns && columns == 2 ? FontSize : 11 * columns,
    });

    public static string Text(int x, int y, string text, string attributes = "") =>
        $"<text x=\"{x}\" y=\"{y}\"{attributes}>{Markup.Xml(text)}</text>";

    /// <summary>One below the other.</summary>
    public static Svg Stack(IEnumerable<Svg> parts)
    {
        var (elements, width, height) = (new StringBuilder(), 0, 0);
        foreach (var part in parts)
        {
            elements.Append($"<g transform=\"translate(0 {height})\">\n{part.Elements}</g>\n");
            (width, height) = (Math.Max(width, part.Width), height + part.Height);
        }

        return new Svg(elements.ToString(), width, height);
    }

    /// <summary>A file of its own, or an element of a page.</summary>
    public override string ToString() =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Width}\" height=\"{Height}\" "
        + $"viewBox=\"0 0 {Width} {Height}\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"{FontSize}\" "
        + $"fill=\"{Ink}\">\n{Elements}</svg>\n";
}
