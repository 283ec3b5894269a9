namespace GrammarGen.Host.Pictures;

/// <summary>Draws a tree in SVG.</summary>
internal sealed class TreeSvg
{
    private const int Gap = 14, NodeHeight = 20, Baseline = 15, EdgeHeight = 20, EdgeLabelHeight = 14, TagGap = 3;
    private const int SmallFontSize = 11;

    private readonly List<TreeLayout> _nodes;
    private readonly Func<FeatureStructure, int>? _number;
    private readonly int _rowHeight;

    private TreeSvg(FigureNode root, Func<FeatureStructure, int>? number)
    {
        _number = number;
        _nodes = TreeLayout.Of(root, node => Math.Max(WidthOf(node), EdgeWidth(node)), Gap);
        _rowHeight = NodeHeight + EdgeHeight + (_nodes.Exists(one => one.Node.Edge is not null) ? EdgeLabelHeight : 0);
    }

    /// <param name="root">The tree.</param>
    /// <param name="number">If given, a node that has features is a button, which has their number.</param>
    public static Svg Of(FigureNode root, Func<FeatureStructure, int>? number = null) =>
        new TreeSvg(root, number).Draw();

    private static int TagWidth(FigureNode node) => node.Tag is { } tag ? 8 + (6 * $"{tag}".Length) : 0;

    private static int EdgeWidth(FigureNode node) => Svg.WidthOf(node.Edge ?? "") * SmallFontSize / Svg.FontSize;

    private static int WidthOf(FigureNode node) =>
        TagWidth(node) + (node is { Tag: not null, Label: not "" } ? TagGap : 0) + Svg.WidthOf(node.Label);

    private static int X(TreeLayout node) => Svg.Margin + node.X;

    private int Top(TreeLayout node) => Svg.Margin + (node.Depth * _rowHeight);

    private Svg Draw()
    {
        var edges = _nodes.SelectMany(parent => parent.Children, Edge);
        string lines = Svg.Group(edges, ("stroke", Svg.Ink), ("stroke-width", Svg.Hairline));
        string labels = Svg.Group(_nodes.Select(place => EdgeLabel(place) + Node(place)), ("text-anchor", "middle"));
        int height = _nodes.Max(Top) + NodeHeight + Svg.Margin;
        return new Svg($"{lines}\n{labels}", _nodes[0].Width + (2 * Svg.Margin), height);
    }

    private string Edge(TreeLayout parent, TreeLayout child) => Svg.Element(
        "line",
        null,
        ("x1", X(parent)),
        ("y1", Top(parent) + NodeHeight),
        ("x2", X(child)),
        ("y2", Top(child) - (child.Node.Edge is null ? 0 : EdgeLabelHeight)),
        ("stroke-dasharray", child.Node.IsDashed ? "4 3" : null));

    private string EdgeLabel(TreeLayout place) => place.Node.Edge is { } edge
        ? Svg.Text(X(place), Top(place) - 2, edge, ("font-size", SmallFontSize), ("fill", Svg.Muted))
        : "";

    private string Node(TreeLayout place)
    {
        var node = place.Node;
        int width = WidthOf(node), left = X(place) - (width / 2), top = Top(place);
        string content = Tag(node, left, top) + Label(node, left + width - (Svg.WidthOf(node.Label) / 2), top);
        if (_number is null || node.Structure is null)
        {
            return Svg.Element("g", content);
        }

        string title = node.Source is { } source && source != node.Label ? $"{node.Label} · {source}" : node.Label;
        string frame = Svg.Box(left - 4, top, width + 8, NodeHeight, ("rx", 4), ("fill", "none"));
        return Svg.Element(
            "g",
            Svg.Element("title", Markup.Xml(title)) + frame + content,
            ("class", "node"),
            ("role", "button"),
            ("tabindex", 0),
            ("data-node", _number(node.Structure())));
    }

    private static string Tag(FigureNode node, int left, int top)
    {
        if (node.Tag is not { } tag)
        {
            return "";
        }

        string box = Svg.Box(
            left, top + 3, TagWidth(node), 14, ("fill", "#fff"), ("stroke", Svg.Ink), ("stroke-width", Svg.Hairline));
        string number = Svg.Text(left + (TagWidth(node) / 2), top + 14, $"{tag}", ("font-size", SmallFontSize));
        return Svg.Element("g", box + number, ("class", "tag"), ("data-link", tag));
    }

    private static string Label(FigureNode node, int x, int top) => node switch
    {
        { Label: "" } => "",
        { Style: NodeStyle.Word } =>
            Svg.Text(x, top + Baseline, node.Label, ("font-style", "italic"), ("fill", Svg.Accent)),
        { Style: NodeStyle.Faint } => Svg.Text(x, top + Baseline, node.Label, ("fill", Svg.Faint)),
        _ => Svg.Text(x, top + Baseline, node.Label),
    };
}
