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
            if (!Holds(Anchoring.Bare(number)))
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
            List<Anchoring> anchorings = [.. same.SelectMany(AnchoringsOf)];
            if (anchorings.Count > 0)
            {
                CheckEntry(same.Key, anchorings);
            }
        }
    }

    /// <summary>The trees that fail by themselves are left out, as they have been reported.</summary>
    private IEnumerable<Anchoring> AnchoringsOf(int selection)
    {
        var trees = tables.Lexicon.Lists[tables.Lexicon.Selections[selection].Trees].ToArray();
        return trees.Except(_contradictory).Select(tree => new Anchoring(tree, selection, 0));
    }

    private void CheckEntry(EntrySyntax entry, List<Anchoring> anchorings)
    {
        var lemma = entry.Anchors[0].Lemma ?? "default";
        if (!anchorings.Exists(Holds))
        {
            var message = $"The equations of the entry '{lemma}' hold in none of its trees.";
            context.Diagnostics.Report(DiagnosticRules.ContradictoryEquation, entry.Location, lemma, message);
        }

        var absent = context.Templates.Expand(entry.Constraints)
            .SelectMany(TagContext.PathsOf)
            .Select(path => path.Node)
            .FirstOrDefault(node => anchorings.TrueForAll(some => context.Trees.Shapes[some.Tree].Find(node) < 0));
        if (absent is not null)
        {
            var message =
                $"No tree of the entry '{lemma}' has a node {absent}, so the equations that name it are ignored.";
            context.Diagnostics.Report(DiagnosticRules.UnknownNode, entry.Location, lemma, message);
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
        var space = tables.Features;
        _solver.Begin(tables.Trees.All[number].InterfaceSide + 1);
        var (source, failed) = equations.First(pair => !Impose(pair.Equation));
        var name = tables.Trees.Names[number];
        var message = $"With this equation, {space.Paths[space.FeatureOf(failed.Cell)]} can have no value, "
            + $"so the tree '{name}' is never used.";
        context.Diagnostics.Report(DiagnosticRules.ContradictoryEquation, source.Location, name, message);

        bool Impose(Equation equation) => equation.Other < 0
            ? _solver.Restrict(Place(equation.Cell), tables.Equations.Values[~equation.Other])
            : _solver.Equate(Place(equation.Cell), Place(equation.Other));

        int Place(int written)
        {
            var side = space.SideOf(written);
            var own = TreeTable.SideOf(tables.Trees.NodesOf(number), side / 2, isBottom: side % 2 == 1);
            return space.Cell(own, space.FeatureOf(written));
        }
    }
}
