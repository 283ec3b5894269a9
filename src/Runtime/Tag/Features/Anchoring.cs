namespace GrammarGen.Tag;

/// <summary>An elementary tree with the entry and the form that selected it.</summary>
/// <param name="Tree">The tree.</param>
/// <param name="Selection">-1 for a tree without an anchor.</param>
/// <param name="FormEquations">The row of equations that the anchor's form brings.</param>
internal readonly record struct Anchoring(int Tree, int Selection, int FormEquations)
{
    /// <summary>A tree as it is written, without the equations of an entry or a form.</summary>
    public static Anchoring Bare(int tree) => new(tree, -1, 0);

    /// <summary>Adds all equations of the tree, the entry and the form.</summary>
    /// <param name="tables">The grammar.</param>
    /// <param name="solver">Gets them.</param>
    /// <param name="sides">The solver's side for each side of the tree.</param>
    public bool Impose(TagTables tables, FeatureSolver solver, ReadOnlySpan<int> sides)
    {
        var tree = tables.Trees.All[Tree];
        var context = new Context(tables, solver, Tree, sides);
        if (!context.Impose(FormEquations, byName: true) || !context.Impose(tree.Equations, byName: false))
        {
            return false;
        }

        if (Selection < 0)
        {
            return true;
        }

        var selection = tables.Lexicon.Selections[Selection];
        var lemmas = tables.Lexicon.Lists[selection.CoAnchors];
        var next = 0;
        foreach (var node in tables.Trees.NodesOf(Tree))
        {
            if (node.Kind == NodeKind.CoAnchor)
            {
                solver.Restrict(tables.Features.Cell(sides[node.Bottom], FeatureSpace.Lemma), (uint)lemmas[next++] + 1);
            }
        }

        return context.Impose(selection.Equations, byName: true);
    }

    private readonly ref struct Context(TagTables tables, FeatureSolver solver, int tree, ReadOnlySpan<int> sides)
    {
        private readonly ReadOnlySpan<int> _sides = sides;
        private readonly ReadOnlySpan<TreeNode> _nodes = tables.Trees.NodesOf(tree);

        public bool Impose(int row, bool byName)
        {
            foreach (var (left, right) in tables.Equations[row])
            {
                var cell = Place(left, byName);
                var other = right < 0 ? 0 : Place(right, byName);
                if (cell < 0 || other < 0)
                {
                    continue;
                }

                var holds = right < 0
                    ? solver.Restrict(cell, tables.Equations.Values[~right])
                    : solver.Equate(cell, other);
                if (!holds)
                {
                    return false;
                }
            }

            return true;
        }

        /// <summary>The solver's cell, or -1 if the tree has no node of that name.</summary>
        private int Place(int cell, bool byName)
        {
            var side = tables.Features.SideOf(cell);
            var node = byName ? Named(side >> 1) : side >> 1;
            if (node < 0)
            {
                return -1;
            }

            var own = TreeTable.SideOf(_nodes, node, isBottom: (side & 1) != 0);
            return tables.Features.Cell(_sides[own], tables.Features.FeatureOf(cell));
        }

        private int Named(int name)
        {
            if (name is TreeTable.AnchorName or TreeTable.InterfaceName)
            {
                return name == TreeTable.AnchorName ? tables.Trees.All[tree].Anchor : _nodes.Length;
            }

            var node = 0;
            while (node < _nodes.Length && _nodes[node].Name != name)
            {
                node++;
            }

            return node < _nodes.Length ? node : -1;
        }
    }
}
