using System.Runtime.CompilerServices;
using GrammarGen.Compiler;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>A type that would not unify, and the fewest statements whose meet it is.</summary>
internal sealed record Side(TypeId Type, List<Statement> Statements);

internal sealed record TracedClash(List<FeatureId> Path, Side First, Side Second);

/// <summary>
/// Well-formed unification straight from the definitions, in which every type keeps the line that stated it. The
/// parser's cells have no room for that, so a failure that it has found is repeated here, far more slowly.
/// </summary>
internal sealed class TracingUnifier(GrammarModel model)
{
    private readonly TypeHierarchy _types = model.Signature.Types;
    private readonly FeatureTable _features = model.Signature.Features;
    private readonly Dictionary<NamedDefinition, List<(Step Step, SourceLocation Location)>> _steps = [];
    private readonly Dictionary<TypeId, TypeId[]> _ancestors = [];

    /// <summary>The last failure.</summary>
    public TracedClash? Clash { get; private set; }

    public bool Refine(TracedNode node, Statement statement) =>
        Unify(node, new TracedNode { Type = statement.Type, Statements = [statement] });

    /// <summary>Adds what a definition says to a node.</summary>
    public bool Describe(TracedNode node, NamedDefinition definition, Owner owner)
    {
        List<(TracedNode Parent, FeatureId Feature)> path = [];
        List<TracedNode> tags = [];
        var steps = _steps.GetValueOrDefault(definition) ?? (_steps[definition] = model.Writer.Trace(definition));
        foreach (var ((kind, operand), location) in steps)
        {
            var statement = new Statement((TypeId)operand, definition.Name, location, owner);
            switch (kind)
            {
                case StepKind.Type when Refine(node, statement):
                    break;
                case StepKind.Enter when Enter(node, (FeatureId)operand, statement) is { } value:
                    path.Add((node, (FeatureId)operand));
                    node = value;
                    break;
                case StepKind.Coreference when operand == tags.Count:
                    tags.Add(node);
                    node.Resolved.Tags.Add(statement with { Type = TypeId.Top });
                    break;
                case StepKind.Coreference when Unify(tags[operand], node):
                    break;
                case StepKind.Leave:
                    node = path[^operand].Parent;
                    path.RemoveRange(path.Count - operand, operand);
                    break;
                default:
                    Clash!.Path.InsertRange(0, path.Select(step => step.Feature));
                    return false;
            }
        }

        return true;
    }

    /// <summary>The value of a feature, after inferring the type that introduces it. Null if that fails.</summary>
    public TracedNode? Enter(TracedNode node, FeatureId feature, Statement place)
    {
        if (!Refine(node, place with { Type = _features.Introducer(feature), Feature = feature }) || !Open(node))
        {
            return null;
        }

        var arcs = node.Resolved.Arcs!;
        return arcs.GetValueOrDefault(feature) ?? (arcs[feature] = new TracedNode());
    }

    public bool Open(TracedNode node)
    {
        node.Resolved.Arcs ??= [];
        return Expand(node.Resolved);
    }

    public bool Unify(TracedNode a, TracedNode b)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        (a, b) = (a.Resolved, b.Resolved);
        if (a == b)
        {
            return true;
        }

        var meet = _types.Meet(a.Type, b.Type);
        if (meet == TypeId.None)
        {
            Clash = new TracedClash([], SideOf(a), SideOf(b));
            return false;
        }

        Absorb(a, b, meet);
        return MergeArcs(a, b) && Expand(a.Resolved);
    }

    /// <summary>In the order of their slots, so as to meet the same clash first as the parser does.</summary>
    public bool MergeArcs(TracedNode target, TracedNode source)
    {
        foreach (var (feature, value) in source.Arcs?.OrderBy(arc => _features.Slot(arc.Key)).ToList() ?? [])
        {
            var arcs = target.Resolved.Arcs!;
            if (!arcs.TryAdd(feature, value) && !Unify(arcs[feature], value))
            {
                Clash!.Path.Insert(0, feature);
                return false;
            }
        }

        return true;
    }

    /// <summary>Merges all but the arcs.</summary>
    private void Absorb(TracedNode node, TracedNode other, TypeId meet)
    {
        if (node.IsTrimmed && node.Type != meet)
        {
            node.Applied.Clear();
        }

        node.Applied.AddRange(other.IsTrimmed && other.Type != meet ? [] : other.Applied.Except(node.Applied).ToList());
        node.IsTrimmed = (node.IsTrimmed && node.Type == meet) || (other.IsTrimmed && other.Type == meet);
        (node.Type, other.Forward) = (meet, node);
        node.Arcs ??= other.Arcs is null ? null : [];
        node.Tags.AddRange(other.Tags);
        foreach (var statement in other.Statements)
        {
            if (!node.Statements.Exists(known => Implies(known, statement)))
            {
                node.Statements.RemoveAll(known => Implies(statement, known));
                node.Statements.Add(statement);
            }
        }
    }

    // Of two statements of one type the earlier is kept, unless only the later one writes the type out.
    private bool Implies(Statement statement, Statement other) => statement.Type == other.Type
        ? statement.Feature == FeatureId.None || other.Feature != FeatureId.None || other.Definition is null
        : _types.Subsumes(other.Type, statement.Type);

    /// <summary>Gives an open node the constraints that it still lacks, the most general first.</summary>
    private bool Expand(TracedNode node)
    {
        if (node.Arcs is null || _features.Width(node.Type) == 0 || node.Applied.Contains(node.Type))
        {
            return true;
        }

        var missing = Array.FindAll(
            Ancestors(node.Type), type => !node.Applied.Exists(applied => _types.Subsumes(type, applied)));
        Statement[] causes = [.. node.Statements];
        node.Applied.Clear();
        node.Applied.Add(node.Type);
        return missing.All(type => model.Types[(int)type] is not { } definition || Describe(
            node, definition, (Array.Find(causes, cause => _types.Subsumes(type, cause.Type)) ?? causes[^1]).Owner));
    }

    private TypeId[] Ancestors(TypeId type)
    {
        var above = _types.Parents[(int)type].ToArray().SelectMany(parent => Ancestors((TypeId)parent));
        return _ancestors.GetValueOrDefault(type) ?? (_ancestors[type] = [.. above.Distinct().Order(), type]);
    }

    private Side SideOf(TracedNode node)
    {
        List<Statement> needed = [.. node.Statements];
        foreach (var statement in node.Statements)
        {
            var others = needed.FindAll(other => other != statement);
            var meet = others.Select(other => other.Type).Aggregate(TypeId.Top, _types.Meet);
            needed = meet == node.Type ? others : needed;
        }

        return new Side(node.Type, needed);
    }
}
