using System.Text;
using GrammarGen.Host.Pictures;

namespace GrammarGen.Cli.Hierarchies;

/// <summary>Draws a part of a hierarchy from left to right, as the LKB does.</summary>
internal sealed class HierarchySvg
{
    private const int BoxHeight = 22, TypeRoom = 28, LinkRoom = 10, Padding = 6, Gap = 56;

    private readonly StringBuilder _text = new();
    private readonly ShownType _middle;
    private readonly List<Slot> _slots;
    private readonly List<int> _lefts = [Svg.Margin];
    private readonly double _top;

    private HierarchySvg(Neighbourhood types)
    {
        var columns = Layers.Of(types, slot => slot.Type is null ? LinkRoom : TypeRoom);
        (_middle, _slots) = (types.Middle, [.. columns.SelectMany(column => column)]);
        Array.ForEach(columns, column => _lefts.Add(_lefts[^1] + column.Max(WidthOf) + Gap));
        _top = _slots.Min(slot => slot.Y) - (BoxHeight / 2) - Svg.Margin;
    }

    public static Svg Of(Neighbourhood types) => new HierarchySvg(types).Draw();

    private static int WidthOf(Slot slot) => slot.Type is { } type ? Svg.WidthOf(type.Label) + (2 * Padding) : 0;

    private static bool LeadsToUnused(Slot slot) => slot.Type?.IsUnused ?? slot.Right.TrueForAll(LeadsToUnused);

    private int Y(Slot slot) => (int)Math.Round(slot.Y - _top);

    private Svg Draw()
    {
        _text.Append("<g fill=\"none\" stroke=\"#57606a\" stroke-width=\"0.8\">\n");
        _slots.ForEach(slot => slot.Right.ForEach(next => DrawLink(slot, next)));
        _text.Append("</g>\n<g text-anchor=\"middle\">\n");
        _slots.FindAll(slot => slot.Type is not null).ForEach(slot => DrawType(slot, slot.Type!));
        _text.Append("</g>\n");
        return new Svg(_text.ToString(), _lefts[^1] - Gap + Svg.Margin, _slots.Max(Y) + (BoxHeight / 2) + Svg.Margin);
    }

    /// <summary>A link runs straight to the end of its column, so that it crosses no box.</summary>
    private void DrawLink(Slot from, Slot to)
    {
        int end = _lefts[to.Column], bend = end - (Gap / 2);
        _text.Append($"<path d=\"M{_lefts[from.Column] + WidthOf(from)} {Y(from)}H{end - Gap}")
            .Append($"C{bend} {Y(from)} {bend} {Y(to)} {end} {Y(to)}\"")
            .Append(LeadsToUnused(to) ? " stroke=\"#c4cad1\"/>\n" : "/>\n");
    }

    private void DrawType(Slot slot, ShownType type)
    {
        var (left, colour) = (_lefts[slot.Column], type.IsUnused ? Svg.Faint : Svg.Ink);
        string fill = type == _middle ? "#e3effc" : type.IsUnused ? "#f3f4f6" : "#fff";
        _text.Append(type.IsUnused ? "<g class=\"unused\"><title>unused</title>" : "<g>")
            .Append($"<rect x=\"{left}\" y=\"{Y(slot) - (BoxHeight / 2)}\" width=\"{WidthOf(slot)}\" ")
            .Append($"height=\"{BoxHeight}\" rx=\"4\" fill=\"{fill}\" stroke=\"{colour}\" ")
            .Append($"stroke-width=\"{(type == _middle ? "2" : "0.8")}\"")
            .Append(type.IsUnused ? " stroke-dasharray=\"3 2\"/>" : "/>")
            .Append(Svg.Text(left + (WidthOf(slot) / 2), Y(slot) + 5, type.Label, $" fill=\"{colour}\""))
            .Append("</g>\n");
    }
}
