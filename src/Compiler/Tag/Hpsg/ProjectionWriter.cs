using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Turns projections into the trees and families of a TAG. A tree that several families have is written once.
/// </summary>
internal sealed class ProjectionWriter(CheckedGrammar grammar, SelectorTable selectors, List<Schema> schemata)
    : ISourceFiles
{
    private readonly TagGrammar _tag = new(grammar.Sources.Config.Path);
    private readonly SourceLocation _at = new(grammar.Sources.Config.Path, 1, 1);
    private readonly Signature _signature = grammar.Tables.Signature;
    private readonly Dictionary<(string Shape, ulong Kept, bool Changes), Name> _treeNames = [];

    public TagGrammar Write(List<TreeFamily> families)
    {
        AddTrees(families);
        AddFamilies(families.Where(family => family.Word is not null));
        _tag.Hpsg.Selectors.AddRange(selectors.Lists.Select(Spelt));
        _tag.Hpsg.Raised.AddRange(selectors.Raised.Select(Spelt));
        _tag.Hpsg.Config = new Name(_at, SourcePath.FileName(_at.File));

        // The loader asks this writer for each file of the HPSG, which is how they come into the TAG.
        GrammarLoader.FindFiles(SourcePath.FileName(_at.File), this);
        return _tag;
    }

    /// <summary>Takes in each file under the path by which the config, standing alone, comes to it.</summary>
    string? ISourceFiles.Read(string path)
    {
        if (grammar.Sources.Files.TryGetValue(SourcePath.Resolve(_at.File, path), out var text))
        {
            _tag.Hpsg.Sources[path] = text;
        }

        return text;
    }

    private static (string, ulong, bool) KeyOf(Projection tree) => (tree.Shape, tree.Kept, tree.Changes);

    private (SourceLocation, string[]) Spelt(FeatureId[] path) =>
        (_at, Array.ConvertAll(path, _signature.Features.Name));

    /// <summary>Trees are numbered in the order of the phases that first made them.</summary>
    private void AddTrees(List<TreeFamily> families)
    {
        var trees =
            from family in families
            from tree in family.Trees
            group (Tree: tree, Phase: family.Phases[tree.Shape]) by KeyOf(tree) into same
            let phase = same.Min(use => use.Phase)
            orderby phase
            select (same.First().Tree, phase);
        int initial = 0, auxiliary = 0;
        foreach (var (tree, phase) in trees)
        {
            var name = new Name(_at, tree.IsAuxiliary ? $"beta{++auxiliary}" : $"alpha{++initial}");
            _treeNames[KeyOf(tree)] = name;
            Add(tree, name, phase);
        }
    }

    /// <summary>Classes of words that have the same trees share a family, which is named after the first.</summary>
    private void AddFamilies(IEnumerable<TreeFamily> families)
    {
        HashSet<string> taken = [.. _treeNames.Values.Select(name => name.Text)];
        foreach (var same in families.GroupBy(family => string.Join(" ", TreesOf(family).Select(tree => tree.Text))))
        {
            var word = same.First().Word!;
            var stem = string.Join("+", [word.Type, .. word.Rules]);
            var name = stem;
            for (var number = 2; !taken.Add(name); number++)
            {
                name = $"{stem}-{number}";
            }

            _tag.Families.Add(new FamilySyntax(_at, name, TreesOf(same.First())));
            _tag.Hpsg.Anchors.AddRange(same.Select(family => (family.Bottom.Text, new Name(_at, name))));
        }
    }

    private Name[] TreesOf(TreeFamily family) => [.. family.Trees.Select(tree => _treeNames[KeyOf(tree)])];

    private void Add(Projection tree, Name name, int phase)
    {
        var root = tree.Trunk.Aggregate((NodeSyntax?)null, Node)!;
        var foot = Array.Find(tree.Trunk, step => step.Foot >= 0).Schema;
        _tag.Trees.Add(new TreeSyntax(_at, name.Text, root, [])
        {
            IsPredicative = foot is null ? null : foot is { SelectorFeature: not null, IsSelectorTheHead: true },
            Comment = $"phase {phase}",
        });
        if (tree.Changes)
        {
            var kept = schemata.Where(schema => schema.SelectorFeature is not null)
                .Where((_, bit) => ((tree.Kept >> bit) & 1) != 0);
            _tag.Hpsg.Changes.Add((name, [.. kept.Select(schema => new Name(_at, RuleName(schema)))]));
        }
    }

    private string RuleName(Schema schema) => grammar.Tables.Rules.Instances.Names[schema.Rule];

    private NodeSyntax Node(NodeSyntax? below, TrunkStep step)
    {
        var adjunction = step.IsOpen ? Adjunction.Obligatory : Adjunction.Optional;
        if (step.Schema is not { } schema)
        {
            return Node(NodeKind.Anchor, "word", []) with { Adjunction = adjunction };
        }

        var label = schema.SelectorFeature is { } path ? Skeleton.NameOf(path, _signature) : "sign";
        var daughters = new NodeSyntax[grammar.Tables.Rules[schema.Rule].Arity];
        for (var i = 0; i < daughters.Length; i++)
        {
            var isTrunk = i == schema.SelectorDaughter && i != step.Foot;
            daughters[i] = isTrunk ? below! : Node(i == step.Foot ? NodeKind.Foot : NodeKind.Substitution, label, []);
        }

        return Node(NodeKind.Inner, RuleName(schema), daughters) with { Adjunction = adjunction };
    }

    private NodeSyntax Node(NodeKind kind, string label, NodeSyntax[] children) =>
        new(_at, kind, label, label, children);
}
