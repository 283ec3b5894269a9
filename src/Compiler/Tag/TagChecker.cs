using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Finds the trees and entries that can never be used, with the runtime's own solver.</summary>
internal sealed class TagChecker(TagContext context, TagTables tables)
{
    private readonly FeatureSolver _solver = new(tables.Features);
    private readonly int[] _sides = [.. Enumerable.Range(0, (2 * TreeShape.MaxNodes) + 1)];
    private readonly HashSet<int> _contradictory = [];

    public void CheckTrees(TreeCompiler compiler, HashSet<int> selected)
    {
        for (var number = 0; number < tables.Trees.All.Length; number++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var tree = context.Trees.Shapes[number];
            if (!Holds(new Anchoring(number, -1, 0)))
            {
                _contradictory.Add(number);
                ReportContradiction(number, compiler.EquationsOf(tree));
            }

            if (tree.Anchor >= 0 && !selected.Contains(number))
            {
                var message = $"No entry selects the tree '{tree.Name}'.";
                context.Diagnostics.Report(DiagnosticRules.UnselectedTree, tree.Syntax.Location, tree.Name, message);
            }
        }
    }

    /// <summary>Entries that say the same of other lemmas are reported once.</summary>
    public void CheckEntries(List<EntrySyntax> sources)
    {
        foreach (var same in Enumerable.Range(0, sources.Count).GroupBy(selection => sources[selection]))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var (entry, lemma) = (same.Key, same.Key.Anchors[0].Lemma ?? "default");
            var anchorings = same.SelectMany(selection =>
                tables.Lexicon.Lists[tables.Lexicon.Selections[selection].Trees].ToArray()
                    .Except(_contradictory).Select(tree => new Anchoring(tree, selection, 0))).ToList();
            if (anchorings.Count > 0 && !anchorings.Exists(Holds))
            {
                var message = $"The equations of the entry '{lemma}' hold in none of its trees.";
                context.Diagnostics.Report(DiagnosticRules.ContradictoryEquation, entry.Location, lemma, message);
            }

            var absent = context.Templates.Expand(entry.Constraints).SelectMany(TagContext.PathsOf)
                .Select(path => path.Node)
                .FirstOrDefault(node => anchorings.TrueForAll(some => context.Trees.Shapes[some.Tree].Find(node) < 0));
            if (anchorings.Count > 0 && absent is not null)
            {
                var message =
                    $"No tree of the entry '{lemma}' has a node {absent}, so the equations that name it are ignored.";
                context.Diagnostics.Report(DiagnosticRules.UnknownNode, entry.Location, lemma, message);
            }
        }
    }

    private bool Holds(Anchoring anchoring)
    {
        _solver.Begin(tables.Trees.All[anchoring.Tree].InterfaceSide + 1);
        return anchoring.Impose(tables, _solver, _sides);
    }

    /// <summary>The place is that of the first equation that fails.</summary>
    private void ReportContradiction(int number, IEnumerable<(Constraint Source, Equation Equation)> equations)
    {
        var (space, nodes) = (tables.Features, tables.Trees.NodesOf(number).ToArray());
        _solver.Begin(tables.Trees.All[number].InterfaceSide + 1);
        var (source, (cell, _)) = equations.First(pair => pair.Equation is var (left, right)
            && !(right < 0
                ? _solver.Restrict(Place(left), tables.Equations.Values[~right])
                : _solver.Equate(Place(left), Place(right))));
        var name = tables.Trees.Names[number];
        context.Diagnostics.Report(
            DiagnosticRules.ContradictoryEquation,
            source.Location,
            name,
            $"With this equation, {space.Paths[space.FeatureOf(cell)]} can have no value, "
            + $"so the tree '{name}' is never used.");

        int Place(int written) => space.Cell(
            space.SideOf(written) is var side && side / 2 == nodes.Length ? 2 * nodes.Length
                : side % 2 == 0 ? nodes[side / 2].Top
                : nodes[side / 2].Bottom,
            space.FeatureOf(written));
    }
}
