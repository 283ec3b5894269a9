using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Unification;

/// <summary>
/// Expands every type and instance with the runtime's own unifier, so that none can fail when parsing.
/// </summary>
internal sealed class ConstraintChecker(
    GrammarModel model, Unifier unifier, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    /// <summary>Cells of the heap that all definitions use together. It bounds the time.</summary>
    private const long MaxCells = 4_000_000_000;

    /// <summary>Each definition that is too large may have filled the heap before that was known.</summary>
    private const int MaxTooLarge = 20;

    private readonly Signature _signature = model.Signature;
    private readonly HashSet<TypeId> _faulty = [];
    private readonly Clash _clash = new();
    private readonly Copier _copier = new(unifier.Heap);
    private long _cells;
    private int _tooLarge;

    /// <summary>
    /// If the model has only a part of the hierarchy, a checker for the whole, which knows what was written.
    /// </summary>
    public ConstraintChecker? Whole { get; init; }

    public void CheckTypes()
    {
        var contents = model.Contents = new TypeId[_signature.Types.Count][];
        var lastSeenIn = new int[contents.Length];
        for (TypeId type = 0; (int)type < contents.Length; type++)
        {
            var constraint = default(Structure);
            Guard(Culprit(type), () => constraint = unifier.FullConstraints[type]);
            contents[(int)type] = constraint.IsNull ? [] : TypesIn(constraint, lastSeenIn, (int)type + 1);
        }

        ReportRecursiveLeaves(contents);
    }

    /// <summary>Checks instances, and hands the sign of each good one to a reader.</summary>
    public InstanceTable Check(IReadOnlyList<NamedDefinition> instances, Action<int, Node>? read = null)
    {
        var table = model.Table(instances);
        for (var i = 0; i < instances.Count; i++)
        {
            var (number, instance) = (i, instances[i]);
            Guard(instance, () =>
            {
                if (unifier.Build(table.Descriptions[number]) is not { IsNull: false } root)
                {
                    ReportClash(instance);
                }
                else if (_copier.Copy(root) is { IsNull: false } sign)
                {
                    read?.Invoke(number, sign.Root);
                }
                else
                {
                    ReportCycle(instance);
                }
            });
        }

        return table;
    }

    /// <summary>A leaf is not opened by expansion, so a type that contains itself in one has passed so far.</summary>
    private void ReportRecursiveLeaves(TypeId[][] contents)
    {
        Graphs.PostOrder(Array.ConvertAll(contents, WithFeatures), cycle =>
        {
            var type = (TypeId)cycle[0];
            var parents = _signature.Types.Parents[(int)type].ToArray();
            var isInherited = Array.Exists(parents, parent => _faulty.Contains((TypeId)parent));
            if (_faulty.Add(type) && !isInherited)
            {
                ReportRecursion(type, cycle.Skip(1));
            }
        });

        int[] WithFeatures(TypeId[] types) =>
            Array.ConvertAll(Array.FindAll(types, type => _signature.Features.Width(type) > 0), type => (int)type);
    }

    private void ReportClash(NamedDefinition instance)
    {
        if (Whole is null)
        {
            new ClashExplainer(model, unifier).Report(instance, TypeId.None, _clash, diagnostics);
        }
        else
        {
            Whole.Check([instance]);
        }
    }

    private void Guard(NamedDefinition? definition, Action check)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_cells += unifier.Heap.Used) > MaxCells)
        {
            throw new GrammarLimitException($"definitions that expand to more than {MaxCells} cells in all");
        }

        unifier.Heap.Clear();
        unifier.Clash = _clash;
        try
        {
            check();
        }
        catch (ConstraintException exception)
        {
            // What only inherits a fault, or contains it, is not reported again.
            if (_faulty.Add(exception.Type))
            {
                Report(exception);
            }
        }
        catch (StructureLimitException exception) when (definition is not null)
        {
            diagnostics.Report(
                DiagnosticRules.GrammarTooLarge,
                definition.Location,
                definition.Name,
                $"'{definition.Name}' cannot be expanded: {exception.Message}.");
            if (++_tooLarge == MaxTooLarge)
            {
                throw new GrammarLimitException($"{MaxTooLarge} definitions that are too large, and maybe more");
            }
        }
        finally
        {
            unifier.Clash = null;
        }
    }

    private void Report(ConstraintException exception)
    {
        switch (exception.Fault)
        {
            case ConstraintFault.Clash:
                new ClashExplainer(model, unifier)
                    .Report(Culprit(exception.Type)!, exception.Type, exception.Clash!, diagnostics);
                break;
            case ConstraintFault.Cycle:
                ReportCycle(Culprit(exception.Type)!);
                break;
            default:
                ReportRecursion(exception.Type, []);
                break;
        }
    }

    /// <summary>A type's definition; for an added type, that of the first authored type that needs it.</summary>
    private NamedDefinition? Culprit(TypeId type)
    {
        var below = type;
        while ((int)below < model.Types.Length
            && (model.Types[(int)below] is null || !_signature.Types.Subsumes(type, below)))
        {
            below++;
        }

        return (int)below < model.Types.Length ? model.Types[(int)below] : null;
    }

    private static TypeId[] TypesIn(Structure constraint, int[] lastSeenIn, int mark)
    {
        List<TypeId> types = [];
        foreach (var cell in constraint.Cells.Slice(1))
        {
            var type = (int)Cell.Type(cell);
            if (!Cell.IsReference(cell) && type < lastSeenIn.Length && lastSeenIn[type] != mark)
            {
                lastSeenIn[type] = mark;
                types.Add((TypeId)type);
            }
        }

        return [.. types];
    }

    private void ReportCycle(NamedDefinition definition) => diagnostics.Report(
        DiagnosticRules.CyclicStructure,
        definition.Location,
        definition.Name,
        $"In '{definition.Name}', coreferences make a node a part of itself.");

    private void ReportRecursion(TypeId type, IEnumerable<int> through)
    {
        var (definition, name) = (Culprit(type)!, _signature.Name(type));
        var way = Phrases.ByWayOf(through.Select(other => _signature.Name((TypeId)other)));
        diagnostics.Report(
            DiagnosticRules.RecursiveType,
            definition.Location,
            definition.Name,
            $"Every '{name}' would contain another{way}, without end. Give the feature a more general type, as the "
            + "rest of a non-empty list is just a list.");
    }
}
