using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Turns projections into the trees and families of a TAG. A tree that several families have is written once.
/// </summary>
internal sealed class ProjectionWriter(
    CheckedGrammar grammar, SelectorTable selectors, List<Schema> schemata) : ISourceFiles
{
    private readonly TagGrammar _tag = new(grammar.Sources.Config.Path);
    private readonly SourceLocation _at = new(grammar.Sources.Config.Path, 1, 1);
    private readonly Signature _signature = grammar.Tables.Signature;

    public TagGrammar Write(List<TreeFamily> families)
    {
        var all =
            families.SelectMany(family => family.Trees.Select(tree => (Tree: tree, Phase: family.Phases[tree.Shape])));
        Dictionary<(string, ulong, bool), Name> names = [];
        var (initial, auxiliary) = (0, 0);
        foreach (var same in all.GroupBy(pair => KeyOf(pair.Tree)).OrderBy(same => same.Min(pair => pair.Phase)))
        {
            var tree = same.First().Tree;
            var name = names[same.Key] = new Name(_at, tree.IsAuxiliary ? $"beta{++auxiliary}" : $"alpha{++initial}");
            Add(tree, name, same.Min(pair => pair.Phase));
        }

        HashSet<string> taken = [.. names.Values.Select(name => name.Text)];
        foreach (var same in families.Where(family => family.Word is not null)
            .GroupBy(family => string.Join(" ", family.Trees.Select(tree => names[KeyOf(tree)].Text))))
        {
            var (_, type, rules) = same.First().Word!;
            var stem = string.Join("+", [type, .. rules]);
            var name = Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? stem : $"{stem}-{n}")
                .First(taken.Add);
            _tag.Families.Add(new FamilySyntax(_at, name, [.. same.First().Trees.Select(tree => names[KeyOf(tree)])]));
            _tag.Hpsg.Anchors.AddRange(same.Select(family => (family.Bottom.Text, new Name(_at, name))));
        }

        _tag.Hpsg.Selectors.AddRange(selectors.Lists.Select(Spelt));
        _tag.Hpsg.Raised.AddRange(selectors.Raised.Select(Spelt));
        _tag.Hpsg.Config = new Name(_at, SourcePath.FileName(_at.File));
        GrammarLoader.FindFiles(SourcePath.FileName(_at.File), this);
        return _tag;
    }

    /// <summary>Takes in each file under the path by which the config, standing alone, comes to it.</summary>
    string? ISourceFiles.Read(string path) =>
        grammar.Sources.Files.TryGetValue(SourcePath.Resolve(_at.File, path), out var text)
            ? _tag.Hpsg.Sources[path] = text
            : null;

    private static (string, ulong, bool) KeyOf(Projection tree) => (tree.Shape, tree.Kept, tree.Changes);

    private (SourceLocation, string[]) Spelt(FeatureId[] path) =>
        (_at, Array.ConvertAll(path, _signature.Features.Name));

    private void Add(Projection tree, Name name, int phase)
    {
        var foot = Array.Find(tree.Trunk, step => step.Foot >= 0).Schema;
        _tag.Trees.Add(new TreeSyntax(_at, name.Text, tree.Trunk.Aggregate((NodeSyntax?)null, Node)!, [])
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
        var daughters = Enumerable.Range(0, grammar.Tables.Rules[schema.Rule].Arity).Select(daughter =>
            daughter == step.Foot ? Node(NodeKind.Foot, label, [])
            : daughter == schema.SelectorDaughter ? below!
            : Node(NodeKind.Substitution, label, []));
        return Node(NodeKind.Inner, RuleName(schema), [.. daughters]) with { Adjunction = adjunction };
    }

    private NodeSyntax Node(NodeKind kind, string label, NodeSyntax[] children) =>
        new(_at, kind, label, label, children);
}
