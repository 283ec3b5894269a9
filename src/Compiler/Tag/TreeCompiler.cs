using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tag;

/// <summary>Fills the tables of trees and of moves.</summary>
internal sealed class TreeCompiler(TagContext context, FewestWords fewest)
{
    private readonly TreeSet _trees = context.Trees;
    private readonly NameInterner _words = new(), _emptyLabels = new();

    // The trees that each selective constraint admits.
    private readonly RowInterner _lists = new();
    private readonly List<TreeNode> _nodes = [];

    public void Compile(TagTables tables)
    {
        var classes = Classes();
        var planner = new MovePlanner(Label, Admitted, FewestWordsOf);
        List<TreePlan> plans = [];
        for (var tree = 0; tree < _trees.Shapes.Count; tree++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            plans.Add(planner.Plan(_trees.Shapes[tree], classes[tree]));
        }

        ElementaryTree[] all = [.. _trees.Shapes.Zip(plans, Compile)];
        tables.Moves = planner.ToTable();
        tables.Moves.Admitted = Rows.Of(_lists.Items.Select(ClassesOf));
        tables.Trees = _trees.ToTable(all, _nodes, plans.Select(one => one.Targets), plans.Select(one => one.Subtrees));
        tables.Trees.NodeNames = context.NodeNames.ToTable();
        tables.Trees.Words = _words.ToTable();
        tables.Trees.EmptyLabels = _emptyLabels.ToTable();

        IEnumerable<int> ClassesOf(int[] trees) => trees.Select(tree => classes[tree]).Distinct().OrderBy(one => one);
    }

    /// <summary>The equations of a tree that name its nodes, each with what it becomes.</summary>
    public IEnumerable<(Constraint Source, Equation Equation)> EquationsOf(TreeShape tree) =>
        from equation in context.Templates.Expand(tree.Syntax.Constraints)
        where TagContext.PathsOf(equation).All(path => tree.Find(path.Node) >= 0)
        from compiled in context.Equations.Compile(
            equation, path => (2 * tree.Find(path.Node)) + TagContext.SideOf(path))
        select (equation, compiled);

    /// <summary>The class of each tree. Trees are of one class if the same selective constraints admit them.</summary>
    private int[] Classes()
    {
        foreach (var node in _trees.Shapes.SelectMany(tree => tree.Nodes))
        {
            Admitted(node);
        }

        var classes = new RowInterner();
        return Array.ConvertAll(Graphs.Reversed(_lists.Items, _trees.Shapes.Count), lists => classes.Add([.. lists]));
    }

    private int FewestWordsOf(Symbol symbol) =>
        symbol.Kind == SymbolKind.Word ? 1 : fewest.Of(symbol.Kind, context.Categories.Items[symbol.Number]);

    private int Label(NodeSyntax node) => node.Kind switch
    {
        NodeKind.Word => _words.Add(NormalForm.Lower(node.Label)),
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

        var first = _nodes.Count;

        // The sides that moves look at get the lowest numbers, in the order of the plan.
        var sides = new Interner<int>();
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
