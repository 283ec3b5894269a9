using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Unification;

/// <summary>Follows the two types of a clash back through inheritance to the places that state them.</summary>
internal sealed class ClashExplainer(GrammarModel model, Unifier unifier)
{
    private const int MaxDepth = 200;

    private readonly Signature _signature = model.Signature;

    /// <param name="definition">The definition to report at.</param>
    /// <param name="type">The type that failed, or none for an instance.</param>
    /// <param name="clash">The unifier's record.</param>
    /// <param name="diagnostics">Gets the report.</param>
    public void Report(NamedDefinition definition, TypeId type, Clash clash, DiagnosticBag diagnostics)
    {
        if (clash.Path.Count > Heap.MaxDepth)
        {
            throw new GrammarLimitException($"a path of more than {Heap.MaxDepth} features, in '{definition.Name}'");
        }

        var (first, second, path) = (clash.First, clash.Second, clash.Path.ToArray());
        var at = clash.Step >= 0 ? model.Writer.Trace(definition)[clash.Step].Location : definition.Location;
        var place = path.Length == 0 ? "the top" : string.Join(".", path.Select(_signature.Features.Name));
        var own = type == TypeId.None ? definition : model.Types[(int)type];
        diagnostics.Report(
            DiagnosticRules.Clash,
            at,
            definition.Name,
            $"In '{definition.Name}', at {place}: {Side(first, second)} does not unify with {Side(second, first)}.");

        string Side(TypeId value, TypeId opponent)
        {
            var name = _signature.Types.IsString(value)
                ? $"\"{_signature.Name(value)}\""
                : $"'{_signature.Name(value)}'";
            var (source, location) = Find(type, own, path, value, opponent, 0) ?? (definition, at);
            return $"{name} (from '{source.Name}', {location})";
        }
    }

    /// <summary>
    /// The place in or above a definition that gives a path a type, general enough, that the opponent refuses.
    /// </summary>
    private (NamedDefinition, SourceLocation)? Find(
        TypeId type, NamedDefinition? definition, FeatureId[] path, TypeId value, TypeId opponent, int depth)
    {
        var parents = type == TypeId.None || path.Length == 0 ? default : _signature.Types.Parents[(int)type];
        foreach (TypeId parent in parents)
        {
            if (Inherit(parent, path) is { } inherited)
            {
                return inherited;
            }
        }

        // The features that lead to the current step, and how many of them the path starts with.
        List<FeatureId> at = [];
        var shared = 0;
        foreach (var ((kind, operand), location) in definition is null ? [] : model.Writer.Trace(definition))
        {
            var stated = TypeStatedBy(kind, operand);
            if (stated != TypeId.None && shared == at.Count)
            {
                if (at.Count < path.Length && Inherit(stated, [.. path.Skip(at.Count)]) is { } found)
                {
                    return found;
                }

                if (at.Count == path.Length && Explains(stated))
                {
                    return (definition!, location);
                }
            }

            if (kind == StepKind.Enter)
            {
                shared += shared == at.Count && shared < path.Length && path[shared] == (FeatureId)operand ? 1 : 0;
                at.Add((FeatureId)operand);
            }
            else if (kind == StepKind.Leave)
            {
                at.RemoveRange(at.Count - operand, operand);
                shared = Math.Min(shared, at.Count);
            }
        }

        return null;

        bool Explains(TypeId stated) =>
            _signature.Types.Subsumes(stated, value) && _signature.Types.Meet(stated, opponent) == TypeId.None;

        // Where a coreference or a meet is the cause, no one step is, and the type's definition is named as a whole.
        (NamedDefinition, SourceLocation)? Inherit(TypeId from, FeatureId[] rest)
        {
            var inheritedType = depth < MaxDepth ? TypeAt(from, rest) : TypeId.None;
            if (inheritedType == TypeId.None || !Explains(inheritedType))
            {
                return null;
            }

            var source = model.Types[(int)from];
            return Find(from, source, rest, value, opponent, depth + 1)
                ?? (source is null ? null : (source, source.Location));
        }
    }

    /// <summary>To enter a feature says that the node has the type that introduces it.</summary>
    private TypeId TypeStatedBy(StepKind kind, int operand) => kind switch
    {
        StepKind.Type => (TypeId)operand,
        StepKind.Enter => _signature.Features.Introducer((FeatureId)operand),
        _ => TypeId.None,
    };

    private TypeId TypeAt(TypeId type, FeatureId[] path)
    {
        using var aside = new Aside(unifier);
        try
        {
            return unifier.Find(unifier.Heap.New(Cell.Leaf(type)), path) is { IsNull: false } node
                ? node.Type
                : TypeId.None;
        }
        catch (ConstraintException)
        {
            return TypeId.None;
        }
    }
}
