using GrammarGen.Host.Pictures;

namespace GrammarGen.Cli.Hierarchies;

/// <summary>Draws a part of a hierarchy from left to right, as the LKB does.</summary>
internal sealed class HierarchySvg
{
    private const int BoxHeight = 22, TypeRoom = 28, LinkRoom = 10, Padding = 6, Gap = 56;
    private const string MiddleFill = "#e3effc", UnusedFill = "#f3f4f6", UnusedLink = "#c4cad1";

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
        var links = _slots.SelectMany(slot => slot.Right, Link);
        var types = _slots.Where(slot => slot.Type is not null).Select(slot => Type(slot, slot.Type!));
        return new Svg(
            Svg.Group(links, ("fill", "none"), ("stroke", Svg.Muted), ("stroke-width", Svg.Hairline))
                + "\n" + Svg.Group(types, ("text-anchor", "middle")),
            _lefts[^1] - Gap + Svg.Margin,
            _slots.Max(Y) + (BoxHeight / 2) + Svg.Margin);
    }

    /// <summary>A link runs straight to the end of its column, so that it crosses no box.</summary>
    private string Link(Slot from, Slot to)
    {
        int start = _lefts[from.Column] + WidthOf(from), end = _lefts[to.Column], bend = end - (Gap / 2);
        string way = $"M{start} {Y(from)}H{end - Gap}C{bend} {Y(from)} {bend} {Y(to)} {end} {Y(to)}";
        return Svg.Element("path", null, ("d", way), ("stroke", LeadsToUnused(to) ? UnusedLink : null));
    }

    private string Type(Slot slot, ShownType type)
    {
        int left = _lefts[slot.Column];
        string colour = type.IsUnused ? Svg.Faint : Svg.Ink;
        string box = Svg.Box(
            left,
            Y(slot) - (BoxHeight / 2),
            WidthOf(slot),
            BoxHeight,
            ("rx", 4),
            ("fill", type == _middle ? MiddleFill : type.IsUnused ? UnusedFill : "#fff"),
            ("stroke", colour),
            ("stroke-width", type == _middle ? 2 : Svg.Hairline),
            ("stroke-dasharray", type.IsUnused ? "3 2" : null));
        string label = Svg.Text(left + (WidthOf(slot) / 2), Y(slot) + 5, type.Label, ("fill", colour));
        return Svg.Element("g", (type.IsUnused ? Svg.Element("title", "unused") : "") + box + label);
    }
}
