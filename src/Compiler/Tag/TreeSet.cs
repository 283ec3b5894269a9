using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>The sound trees of a grammar, numbered, and its families.</summary>
internal sealed class TreeSet
{
    private readonly DiagnosticBag _diagnostics;
    private readonly Dictionary<string, int[]> _named = [];

    public TreeSet(TagGrammar grammar, DiagnosticBag diagnostics)
    {
        _diagnostics = diagnostics;
        foreach (var tree in Redefinitions.Last(grammar.Trees, tree => (tree.Name, tree.Location), diagnostics))
        {
            var shape = new TreeShape(tree);
            if (shape.Check(diagnostics, isTyped: !grammar.Hpsg.IsEmpty))
            {
                _named[tree.Name] = [Shapes.Count];
                Shapes.Add(shape);
            }
            else
            {
                // Its name is still known, so that no use of it is reported too.
                _named[tree.Name] = [];
            }
        }

        Families = Redefinitions.Last(grammar.Families, family => (family.Name, family.Location), diagnostics)
            .ConvertAll(family => (family.Name, Resolve(family.Trees)));

        // Where a family has the name of a tree, it is the family that entries mean.
        Families.ForEach(family => _named[family.Name] = family.Trees);
    }

    public List<TreeShape> Shapes { get; } = [];

    public List<(string Name, int[] Trees)> Families { get; }

    public TreeTable ToTable(
        ElementaryTree[] all, List<TreeNode> nodes, IEnumerable<List<int>> targets, IEnumerable<List<int>> subtrees) =>
        new()
        {
            Names = StringTable.Of(Shapes.ConvertAll(tree => tree.Name)),
            All = all,
            Nodes = [.. nodes],
            Targets = Rows.Of(targets),
            Subtrees = Rows.Of(subtrees),
            Unanchored = [.. Enumerable.Range(0, all.Length).Where(tree => all[tree].Anchor < 0)],
            FamilyNames = StringTable.Of(Families.ConvertAll(family => family.Name)),
            Families = Rows.Of(Families.Select(family => family.Trees)),
        };

    /// <summary>The trees that some names of trees and families stand for. An unknown name is reported once.</summary>
    public int[] Resolve(Name[] names) =>
        names is [var only] ? Resolve(only) : [.. names.SelectMany(Resolve).Distinct()];

    private int[] Resolve(Name name)
    {
        if (!_named.TryGetValue(name.Text, out var trees))
        {
            var hint = _diagnostics.Hint(name.Text, _named.Keys);
            var message = $"There is no tree or family '{name.Text}'.{hint}";
            _diagnostics.Report(DiagnosticRules.UnknownFamily, name.Location, name.Text, message);
            trees = _named[name.Text] = [];
        }

        return trees;
    }
}
