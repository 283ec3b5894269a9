using System.Text;

namespace GrammarGen.Host.Pictures;

/// <summary>Draws a tree in SVG.</summary>
internal sealed class TreeSvg
{
    private const int Gap = 14, NodeHeight = 20, Baseline = 15, EdgeHeight = 20, EdgeLabelHeight = 14, TagGap = 3;

    private readonly StringBuilder _text = new();
    private readonly List<TreeLayout> _nodes;
    private readonly Func<FeatureStructure, int>? _number;
    private readonly int _rowHeight;

    private TreeSvg(FigureNode root, Func<FeatureStructure, int>? number)
    {
        _number = number;
        _nodes = TreeLayout.Of(root, node => Math.Max(WidthOf(node), Svg.WidthOf(node.Edge ?? "") * 4 / 5), Gap);
        _rowHeight = NodeHeight + EdgeHeight + (_nodes.Exists(one => one.Node.Edge is not null) ? EdgeLabelHeight : 0);
    }

    /// <param name="root">The tree.</param>
    /// <param name="number">If given, a node that has features is a button, which has their number.</param>
    public static Svg Of(FigureNode root, Func<FeatureStructure, int>? number = null) =>
        new TreeSvg(root, number).Draw();

    private static int TagWidth(FigureNode node) => node.Tag is { } tag ? 8 + (6 * $"{tag}".Length) : 0;

    private static int WidthOf(FigureNode node) =>
        TagWidth(node) + (node is { Tag: not null, Label: not "" } ? TagGap : 0) + Svg.WidthOf(node.Label);

    private static int X(TreeLayout node) => Svg.Margin + node.X;

    private int Top(TreeLayout node) => Svg.Margin + (node.Depth * _rowHeight);

    private Svg Draw()
    {
        _text.Append($"<g stroke=\"{Svg.Ink}\" stroke-width=\"0.8\">\n");
        _nodes.ForEach(parent => Array.ForEach(parent.Children, child => DrawEdge(parent, child)));
        _text.Append("</g>\n<g text-anchor=\"middle\">\n");
        _nodes.ForEach(DrawNode);
        _text.Append("</g>\n");
        return new Svg(_text.ToString(), _nodes[0].Width + (2 * Svg.Margin), _nodes.Max(Top) + NodeHeight + Svg.Margin);
    }

    private void DrawEdge(TreeLayout parent, TreeLayout child)
    {
        int end = Top(child) - (child.Node.Edge is null ? 0 : EdgeLabelHeight);
        _text.Append($"<line x1=\"{X(parent)}\" y1=\"{Top(parent) + NodeHeight}\" x2=\"{X(child)}\" y2=\"{end}\"")
            .Append(child.Node.IsDashed ? " stroke-dasharray=\"4 3\"/>\n" : "/>\n");
    }

    private void DrawNode(TreeLayout place)
    {
        var (node, top, width) = (place.Node, Top(place), WidthOf(place.Node));
        int left = X(place) - (width / 2);
        if (node.Edge is { } edge)
        {
            _text.Append(Svg.Text(X(place), top - 2, edge, " font-size=\"11\" fill=\"#57606a\""));
        }

        OpenNode(node, left, top);
        if (node.Tag is { } tag)
        {
            _text.Append($"<g class=\"tag\" data-link=\"{tag}\"><rect x=\"{left}\" y=\"{top + 3}\" ")
                .Append($"width=\"{TagWidth(node)}\" height=\"14\" fill=\"#fff\" stroke=\"{Svg.Ink}\" ")
                .Append("stroke-width=\"0.8\"/>")
                .Append(Svg.Text(left + (TagWidth(node) / 2), top + 14, $"{tag}", " font-size=\"11\"")).Append("</g>");
        }

        string style = node.Style switch
        {
            NodeStyle.Word => $" font-style=\"italic\" fill=\"{Svg.Accent}\"",
            NodeStyle.Faint => $" fill=\"{Svg.Faint}\"",
            _ => "",
        };
        int middle = X(place) + ((width - Svg.WidthOf(node.Label)) / 2);
        _text.Append(node.Label is "" ? "" : Svg.Text(middle, top + Baseline, node.Label, style)).Append("</g>\n");
    }

    private void OpenNode(FigureNode node, int left, int top)
    {
        if (_number is null || node.Structure is null)
        {
            _text.Append("<g>");
            return;
        }

        string title = node.Source is { } source && source != node.Label ? $"{node.Label} · {source}" : node.Label;
        _text.Append($"<g class=\"node\" role=\"button\" tabindex=\"0\" data-node=\"{_number(node.Structure())}\">")
            .Append($"<title>{Markup.Xml(title)}</title><rect x=\"{left - 4}\" y=\"{top}\" ")
            .Append($"width=\"{WidthOf(node) + 8}\" height=\"{NodeHeight}\" rx=\"4\" fill=\"none\"/>");
    }
}
