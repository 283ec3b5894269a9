namespace GrammarGen.Host.Pictures;

/// <summary>
/// A node at its place. No subtree reaches under its neighbour, so the words keep their order from left to right.
/// </summary>
internal sealed class TreeLayout
{
    private readonly int _centre;
    private int _offset;

    private TreeLayout(FigureNode node, int depth, Func<FigureNode, int> widthOf, int gap)
    {
        (Node, Depth) = (node, depth);
        Children = [.. node.Children.Select(child => new TreeLayout(child, depth + 1, widthOf, gap))];
        int own = widthOf(node), below = 0;
        foreach (var child in Children)
        {
            child._offset = below;
            below += child.Width + gap;
        }

        int middle = Children is [] ? 0 : (Children[0].CentreInParent + Children[^1].CentreInParent) / 2;
        int shift = Math.Max(0, (own / 2) - middle);
        Array.ForEach(Children, child => child._offset += shift);
        _centre = middle + shift;
        Width = Math.Max(below - gap + shift, _centre + own - (own / 2));
    }

    public FigureNode Node { get; }

    public TreeLayout[] Children { get; }

    public int Depth { get; }

    /// <summary>Of the node and all below it.</summary>
    public int Width { get; }

    /// <summary>The middle of the node. It begins half its width, rounded down, to the left of that.</summary>
    public int X { get; private set; }

    private int CentreInParent => _offset + _centre;

    /// <summary>All nodes, each before its children and those from left to right.</summary>
    public static List<TreeLayout> Of(FigureNode root, Func<FigureNode, int> widthOf, int gap)
    {
        List<TreeLayout> all = [];
        new TreeLayout(root, 0, widthOf, gap).Place(0, all);
        return all;
    }

    private void Place(int left, List<TreeLayout> all)
    {
        X = left + _centre;
        all.Add(this);
        foreach (var child in Children)
        {
            child.Place(left + child._offset, all);
        }
    }
}
