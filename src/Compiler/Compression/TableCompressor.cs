using GrammarGen.Compiler.Cleaning;
using GrammarGen.Compiler.Types;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Compression;

/// <summary>
/// Compression for tables. They hold descriptions and not expanded structures, so besides the reachable types they
/// need those that building an instance passes through: the ones that it names, and the introducers of features.
/// Types keep their names and their order, and features their slots.
/// </summary>
internal sealed class TableCompressor
{
    private readonly Signature _whole;
    private readonly Unifier _unifier;
    private readonly CancellationToken _cancellation;
    private readonly Reachability _reachable;
    private readonly SubHierarchy _kept;

    // For each kept type of the whole hierarchy, its new id.
    private readonly TypeId[] _numbers;

    private TableCompressor(Signature whole, Reachability reachable, Unifier unifier, CancellationToken cancellation)
    {
        _whole = whole;
        _unifier = unifier;
        _cancellation = cancellation;
        _reachable = reachable;
        _kept = new SubHierarchy(whole.Types, reachable.Contains, cancellation);
        _numbers = new TypeId[whole.Types.Count];
        for (var i = 0; i < _kept.Types.Count; i++)
        {
            _numbers[(int)_kept.Types[i]] = (TypeId)i;
        }
    }

    /// <param name="sources">What was read.</param>
    /// <param name="model">Its types have been checked, and are sound.</param>
    /// <param name="unifier">One for the model's signature.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static GrammarModel Compress(
        GrammarSources sources, GrammarModel model, Unifier unifier, CancellationToken cancellation)
    {
        var names = new OutsideNames(sources, model);
        var reachable = new Reachability(model, cancellation);
        reachable.Add(PassedThrough(model).Concat(names.Unified()).Concat(names.Consulted()));
        var compressor = new TableCompressor(model.Signature, reachable, unifier, cancellation);
        return model.Over(compressor.Compress(), compressor.Number);
    }

    /// <summary>Each type once, though a lexicon names it thousands of times.</summary>
    private static List<Use> PassedThrough(GrammarModel model)
    {
        var signature = model.Signature;
        var isSeen = new bool[signature.Types.Count];
        List<Use> uses = [];
        foreach (var instance in model.Instances.All)
        {
            foreach (var step in model.StepsOf(instance))
            {
                if (step.Kind == StepKind.Type && step.Operand < isSeen.Length && !isSeen[step.Operand])
                {
                    isSeen[step.Operand] = true;
                    uses.Add(new Use((TypeId)step.Operand, new Reason(Role.Value)));
                }
            }
        }

        foreach (var introducer in signature.Features.Introducers)
        {
            uses.Add(new Use(introducer, new Reason(Role.Feature)));
        }

        return uses;
    }

    private Signature Compress()
    {
        var (count, features) = (_kept.Types.Count, _whole.Features);
        var names = new string[count];
        var parents = new int[count][];
        var widths = new short[count];
        var descriptions = new Step[count][];
        for (var i = 0; i < count; i++)
        {
            _cancellation.ThrowIfCancellationRequested();
            var type = _kept.Types[i];
            names[i] = _whole.Name(type);
            parents[i] = Array.ConvertAll(_kept.Parents(type), parent => (int)Number(parent));
            widths[i] = features.Widths[(int)type];
            descriptions[i] = Step.Renumbered(Describe(type), Number);
        }

        return new Signature
        {
            Types = HierarchyBuilder.OfClosed(names, [.. Graphs.Reversed(parents, count)], _cancellation),
            Features = new FeatureTable
            {
                Names = features.Names,
                Slots = features.Slots,
                Introducers = Array.ConvertAll(features.Introducers, Number),
                Widths = widths,
            },
            Strings = _whole.Strings,
            Descriptions = DescriptionTable.Of(descriptions),
        };
    }

    /// <summary>The new id of a kept type, or of a string, which follows the types.</summary>
    private TypeId Number(TypeId type) =>
        _whole.Types.IsString(type) ? type - _numbers.Length + _kept.Types.Count : _numbers[(int)type];

    /// <summary>A type that has lost nothing is described as it was written, which saves the comparison.</summary>
    private Step[] Describe(TypeId type)
    {
        var own = _whole.Descriptions.Steps((int)type);
        var isIntact = Array.TrueForAll(_whole.Types.Parents[(int)type].ToArray(), parent => IsKept((TypeId)parent))
            && Array.TrueForAll(own, step => step.Kind != StepKind.Type || IsKept((TypeId)step.Operand));
        return isIntact ? own : Difference.Of(type, _kept.Parents(type), _unifier).ToSteps();
    }

    private bool IsKept(TypeId type) => _whole.Types.IsString(type) || _reachable.Contains(type);
}
