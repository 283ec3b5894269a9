using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Fills the tables of trees and of moves.</summary>
internal sealed class TreeCompiler(TagContext context, FewestWords fewest)
{
    private readonly TreeSet _trees = context.Trees;
    private readonly NameInterner _words = new(), _emptyLabels = new();
    private readonly RowInterner _lists = new(), _classes = new();
    private readonly List<TreeNode> _nodes = [];

    public void Compile(TagTables tables)
    {
        // Auxiliary trees are of one class if the same selective constraints admit them.
        var sites = _trees.Shapes.SelectMany(tree => tree.Nodes).Where(node => node.Allowed is not null);
        sites.ToList().ForEach(site => Admitted(site));
        var lists = Graphs.Reversed(_lists.Items, _trees.Shapes.Count);
        int[] classes = [.. lists.Select(list => _classes.Add([.. list]))];

        var planner = new MovePlanner(Label, Admitted, symbol => fewest.Of(
            symbol.Kind, symbol.Kind == SymbolKind.Word ? "" : context.Categories.Items[symbol.Number]));
        var plans = _trees.Shapes.Select((tree, i) =>
        {
            context.Cancellation.ThrowIfCancellationRequested();
            return planner.Plan(tree, classes[i]);
        }).ToList();
        ElementaryTree[] all = [.. _trees.Shapes.Zip(plans, Compile)];
        tables.Moves = planner.ToTable();
        tables.Moves.Admitted =
            Rows.Of(_lists.Items.Select(list => list.Select(t => classes[t]).Distinct().OrderBy(c => c)));
        tables.Trees =
            _trees.ToTable(all, _nodes, plans.Select(plan => plan.Targets), plans.Select(plan => plan.Subtrees));
        (tables.Trees.NodeNames, tables.Trees.Words) = (context.NodeNames.ToTable(), _words.ToTable());
        tables.Trees.EmptyLabels = _emptyLabels.ToTable();
    }

    /// <summary>The equations of a tree that name its nodes, each with what it becomes.</summary>
    public IEnumerable<(Constraint Source, Equation Equation)> EquationsOf(TreeShape tree) =>
        from equation in context.Templates.Expand(tree.Syntax.Constraints)
        where TagContext.PathsOf(equation).All(path => tree.Find(path.Node) >= 0)
        from compiled in context.Equations.Compile(
            equation, path => (2 * tree.Find(path.Node)) + TagContext.SideOf(path))
        select (equation, compiled);

    private int Label(NodeSyntax node) => node.Kind switch
    {
        NodeKind.Word => _words.Add(node.Label.ToLowerInvariant()),
        NodeKind.Empty => _emptyLabels.Add(node.Label),
        _ => context.Categories.Add(node.Label),
    };

    private int Admitted(NodeSyntax site) => site.Allowed is { } names ? _lists.Add(_trees.Resolve(names)) : -1;

    private ElementaryTree Compile(TreeShape tree, TreePlan plan)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (context.Equations.Space.Cell(plan.Sides.Count, 0) > FeatureSpace.MaxCells)
        {
            throw new GrammarLimitException($"too many features for a tree as large as '{tree.Name}'");
        }

        var (sides, first) = (new Interner<int>(), _nodes.Count);
        plan.Sides.ForEach(side => sides.Add(side));
        _nodes.AddRange(tree.Nodes.Select((node, i) => new TreeNode(
            node.Kind,
            Label(node),
            node.Name.Length == 0 ? -1 : context.NodeNames.Add(node.Name),
            tree.Parents[i],
            sides.Add(2 * i),
            sides.Add((2 * i) + (tree.IsSite(i) ? 1 : 0)))));
        ReportUnknownNodes(tree);
        var equations = context.Equations.AddRow(EquationsOf(tree).Select(pair => pair.Equation));
        return new(
            tree.Kind, first, tree.Nodes.Count, tree.Anchor, plan.FirstMove, plan.Sides.Count, equations, tree.Cost);
    }

    private void ReportUnknownNodes(TreeShape tree)
    {
        var unknown = context.Templates.Expand(tree.Syntax.Constraints)
            .SelectMany(equation => TagContext.PathsOf(equation).Select(path => (path.Node, equation.Location)))
            .Where(use => tree.Find(use.Node) < 0)
            .ToList();
        if (unknown.Count > 0)
        {
            var names = string.Join(" or ", unknown.Select(use => use.Node ?? "anchor").Distinct());
            context.Diagnostics.Report(
                DiagnosticRules.UnknownNode,
                unknown[0].Location,
                tree.Name,
                $"The tree '{tree.Name}' has no node {names}, so the equations that name one are ignored.");
        }
    }
}
