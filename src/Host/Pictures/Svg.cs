using System.Globalization;
using System.Text;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Pictures;

/// <summary>
/// Elements of SVG and the room that they take, in pixels. Their looks are attributes, as programs that convert SVG for
/// print do not all read style sheets.
/// </summary>
internal sealed record Svg(string Elements, int Width, int Height)
{
    public const string Ink = "#1b1f24", Muted = "#57606a", Faint = "#8c959f", Accent = "#0b5cad";

    public const int FontSize = 14, Margin = 8;

    public const double Hairline = 0.8;

    /// <summary>An estimate that is generous for the usual sans-serif fonts, as the reader's is not known.</summary>
    public static int WidthOf(string text) => text.EnumerateRunes().Sum(letter => letter.Value switch
    {
        'i' or 'j' or 'l' or 'I' or '.' or ',' or '\'' or ' ' => 4,
        'f' or 'r' or 't' or '-' or '[' or ']' or '(' or ')' or '/' => 6,
        'm' or 'w' or 'M' or 'W' or '@' or '%' => 13,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '*' => 9,
        _ => Columns.Of(letter) is var columns && columns == 2 ? FontSize : 11 * columns,
    });

    /// <param name="name">The element's.</param>
    /// <param name="content">Markup; null for an empty element.</param>
    /// <param name="attributes">Those without a value are left out.</param>
    public static string Element(string name, string? content, params (string Name, object? Value)[] attributes)
    {
        var text = new StringBuilder("<").Append(name);
        foreach (var (key, value) in attributes.Where(attribute => attribute.Value is not null))
        {
            text.Append(CultureInfo.InvariantCulture, $" {key}=\"{value}\"");
        }

        return text.Append(content is null ? "/>" : $">{content}</{name}>").ToString();
    }

    /// <summary>A group with each of its elements on a line.</summary>
    public static string Group(IEnumerable<string> elements, params (string, object?)[] attributes) =>
        Element("g", string.Concat(elements.Select(element => $"\n{element}")) + "\n", attributes);

    public static string Text(int x, int y, string text, params (string, object?)[] attributes) =>
        Element("text", Markup.Xml(text), [("x", x), ("y", y), .. attributes]);

    public static string Box(int x, int y, int width, int height, params (string, object?)[] attributes) =>
        Element("rect", null, [("x", x), ("y", y), ("width", width), ("height", height), .. attributes]);

    /// <summary>One below the other.</summary>
    public static Svg Stack(IEnumerable<Svg> parts)
    {
        List<string> groups = [];
        int width = 0, height = 0;
        foreach (var part in parts)
        {
            groups.Add(Group([part.Elements], ("transform", $"translate(0 {height})")));
            width = Math.Max(width, part.Width);
            height += part.Height;
        }

        return new Svg(string.Join('\n', groups), width, height);
    }

    /// <summary>A file of its own, or an element of a page.</summary>
    public override string ToString() => Element(
        "svg",
        $"\n{Elements}\n",
        ("xmlns", "http://www.w3.org/2000/svg"),
        ("width", Width),
        ("height", Height),
        ("viewBox", $"0 0 {Width} {Height}"),
        ("font-family", "Helvetica, Arial, sans-serif"),
        ("font-size", FontSize),
        ("fill", Ink)) + "\n";
}
