using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Lower bounds on the words that a substitution node or a foot covers, for the filter on room.</summary>
internal sealed class FewestWords
{
    // Any bound is sound, and a small one keeps the fixed point near.
    private const int Most = 8;

    /// <summary>A chain of categories may take a pass for each link. Past this, no bound is claimed.</summary>
    private const int MaxPasses = 100;

    private readonly Dictionary<string, int> _initial = [], _sites = [];
    private readonly bool _isSettled;

    /// <param name="trees">All trees.</param>
    /// <param name="silent">Those that may have a silent anchor.</param>
    public FewestWords(List<TreeShape> trees, HashSet<int> silent)
    {
        for (var pass = 0; pass < MaxPasses && !_isSettled; pass++)
        {
            var isChanged = false;
            for (var number = 0; number < trees.Count; number++)
            {
                isChanged |= Lower(trees[number], silent.Contains(number));
            }

            _isSettled = !isChanged;
        }
    }

    public int Of(SymbolKind kind, string category) =>
        _isSettled || kind is not (SymbolKind.Initial or SymbolKind.Foot) ? Known(kind, category) : 0;

    private int Known(SymbolKind kind, string category) => kind switch
    {
        SymbolKind.Initial => _initial.TryGetValue(category, out var words) ? words : Most,
        SymbolKind.Foot => _sites.TryGetValue(category, out var words) ? words : Most,
        SymbolKind.Auxiliary => 0,
        _ => 1,
    };

    /// <summary>Lowers the bounds of a tree's sites and of its root, and tells whether any has changed.</summary>
    private bool Lower(TreeShape tree, bool isSilent)
    {
        var isChanged = false;
        var words = new int[tree.Nodes.Count];
        for (var node = tree.Nodes.Count - 1; node >= 0; node--)
        {
            words[node] += Of(tree.Nodes[node], isSilent);
            isChanged |= tree.IsSite(node) && Lower(_sites, tree.Nodes[node].Label, words[node]);
            if (node > 0)
            {
                words[tree.Parents[node]] += words[node];
            }
        }

        isChanged |= tree.Foot < 0 && Lower(_initial, tree.Nodes[0].Label, words[0]);
        return isChanged;
    }

    private static bool Lower(Dictionary<string, int> bounds, string category, int words)
    {
        var isLower = words < (bounds.TryGetValue(category, out var known) ? known : Most);
        if (isLower)
        {
            bounds[category] = words;
        }

        return isLower;
    }

    private int Of(NodeSyntax node, bool isSilent) => node.Kind switch
    {
        NodeKind.Substitution => Known(SymbolKind.Initial, node.Label),
        NodeKind.Foot => Known(SymbolKind.Foot, node.Label),
        NodeKind.Word or NodeKind.CoAnchor => 1,
        NodeKind.Anchor => isSilent ? 0 : 1,
        _ => 0,
    };
}
