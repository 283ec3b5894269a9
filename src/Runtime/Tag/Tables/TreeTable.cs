using GrammarGen.Tables;

namespace GrammarGen.Tag;

internal enum NodeKind
{
    Inner,

    /// <summary>The word that selects the tree goes below it.</summary>
    Anchor,

    /// <summary>A further word of the entry goes below it.</summary>
    CoAnchor,

    Substitution,
    Foot,

    /// <summary>A word that is a part of the tree.</summary>
    Word,

    Empty,
}

internal enum TreeKind
{
    Initial,

    /// <summary>An auxiliary tree whose anchor modifies the foot.</summary>
    Modifier,

    /// <summary>An auxiliary tree whose foot is an argument of the anchor.</summary>
    Predicative,
}

/// <param name="Kind">What it is.</param>
/// <param name="Label">A category, a word or the label of an empty leaf.</param>
/// <param name="Name">One of <see cref="TreeTable.NodeNames"/>, or -1.</param>
/// <param name="Parent">Its position in the tree; -1 for the root.</param>
/// <param name="Top">The side that stands for its top in the states of the tree.</param>
/// <param name="Bottom">The same side as the top, unless trees may adjoin here.</param>
internal readonly record struct TreeNode(NodeKind Kind, int Label, int Name, int Parent, int Top, int Bottom);

/// <param name="Kind">How it combines.</param>
/// <param name="FirstNode">Where its nodes start, in preorder.</param>
/// <param name="NodeCount">How many they are. The interface follows them, as a node that is not stored.</param>
/// <param name="Anchor">The position of the anchor, or -1.</param>
/// <param name="FirstMove">What a parser does once it has the anchor.</param>
/// <param name="LiveSides">How many sides parsing looks at. They have the lowest numbers.</param>
/// <param name="Equations">A row of the grammar's equations.</param>
/// <param name="Cost">In thousandths.</param>
internal readonly record struct ElementaryTree(
    TreeKind Kind, int FirstNode, int NodeCount, int Anchor, int FirstMove, int LiveSides, int Equations, int Cost)
{
    /// <summary>No node has a side as high as this one of the interface.</summary>
    public int InterfaceSide => 2 * NodeCount;
}

internal sealed class TreeTable : ITable
{
    /// <summary>The names by which an entry's equations call the anchor and the interface.</summary>
    public const int AnchorName = 0, InterfaceName = 1;

    public StringTable Names = new();

    public ElementaryTree[] All = [];

    public TreeNode[] Nodes = [];

    public StringTable NodeNames = new();

    /// <summary>The words in trees, in lower case.</summary>
    public StringTable Words = new();

    public StringTable EmptyLabels = new();

    /// <summary>For each tree, the node that each of its moves fills or adjoins at, with subtrees spelt out.</summary>
    public Rows Targets = new();

    /// <summary>For each tree, the first moves of the shared subtrees that it needs.</summary>
    public Rows Subtrees = new();

    /// <summary>The trees that no word selects, since they have no anchor.</summary>
    public int[] Unanchored = [];

    public StringTable FamilyNames = new();

    public Rows Families = new();

    public ReadOnlySpan<TreeNode> NodesOf(int tree) => Nodes.AsSpan(All[tree].FirstNode, All[tree].NodeCount);

    /// <summary>The side of a node's top or bottom. After the last node comes the interface, which has one.</summary>
    public static int SideOf(ReadOnlySpan<TreeNode> nodes, int node, bool isBottom)
    {
        if (node == nodes.Length)
        {
            return 2 * node;
        }

        return isBottom ? nodes[node].Bottom : nodes[node].Top;
    }

    /// <summary>The trees that a caller's names of trees and families stand for; null for no restriction.</summary>
    /// <exception cref="ArgumentException">One of the names is unknown.</exception>
    public HashSet<int>? Named(IReadOnlyCollection<string>? names)
    {
        if (names is null)
        {
            return null;
        }

        HashSet<int> trees = [];
        foreach (var name in names)
        {
            if (Names.IndexOf(name) is >= 0 and var tree)
            {
                trees.Add(tree);
            }
            else if (FamilyNames.IndexOf(name) is >= 0 and var family)
            {
                trees.UnionWith(Families[family].ToArray());
            }
            else
            {
                throw new ArgumentException($"The grammar has no tree or family '{name}'.", nameof(names));
            }
        }

        return trees;
    }

    /// <summary>
    /// A node's Gorn address: 0 for the root, else the position of each child on the way down, from 1.
    /// </summary>
    public string Address(int tree, int node)
    {
        var nodes = NodesOf(tree);
        List<int> positions = [];
        for (; node > 0; node = nodes[node].Parent)
        {
            var position = 0;
            for (var sister = 0; sister <= node; sister++)
            {
                position += nodes[sister].Parent == nodes[node].Parent ? 1 : 0;
            }

            positions.Insert(0, position);
        }

        return positions.Count == 0 ? "0" : string.Join(".", positions);
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Names);
        stream.Array(ref All);
        stream.Array(ref Nodes);
        stream.Table(ref NodeNames);
        stream.Table(ref Words);
        stream.Table(ref EmptyLabels);
        stream.Table(ref Targets);
        stream.Table(ref Subtrees);
        stream.Array(ref Unanchored);
        stream.Table(ref FamilyNames);
        stream.Table(ref Families);
    }
}
