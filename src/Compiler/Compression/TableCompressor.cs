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
internal static class TableCompressor
{
    /// <param name="sources">What was read.</param>
    /// <param name="model">Its types have been checked, and are sound.</param>
    /// <param name="unifier">One for the model's signature.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static GrammarModel Compress(
        GrammarSources sources, GrammarModel model, Unifier unifier, CancellationToken cancellation)
    {
        var (whole, features) = (model.Signature.Types, model.Signature.Features);
        var names = new OutsideNames(sources, model);
        var reachable = new Reachability(model, unifier, cancellation);
        var used = new Reason(Role.Value);
        reachable.Add(model.Instances.All.SelectMany(model.StepsOf)
            .Where(step => step.Kind == StepKind.Type)
            .Select(step => (TypeId)step.Operand)
            .Concat(features.Introducers)
            .Select(type => new Use(type, used))
            .Concat(names.Unified())
            .Concat(names.Consulted()));

        var kept = new SubHierarchy(whole, reachable.Contains, cancellation);
        var numbers = new TypeId[whole.Count];
        for (var i = 0; i < kept.Types.Count; i++)
        {
            numbers[(int)kept.Types[i]] = (TypeId)i;
        }

        var parents = kept.Types.ConvertAll(type => kept.Parents(type).Select(parent => (int)Number(parent)));
        var signature = new Signature
        {
            Types = HierarchyBuilder.OfClosed(
                kept.Types.ConvertAll(model.Signature.Name), [.. Graphs.Reversed(parents, parents.Count)],
                cancellation),
            Features = new FeatureTable
            {
                Names = features.Names,
                Slots = features.Slots,
                Introducers = Array.ConvertAll(features.Introducers, Number),
                Widths = [.. kept.Types.Select(type => features.Widths[(int)type])],
            },
            Strings = model.Signature.Strings,
            Descriptions = DescriptionTable.Of(kept.Types.Select(type => Step.Renumbered(Describe(type), Number))),
        };
        return model.Over(signature, Number);

        TypeId Number(TypeId type) => whole.IsString(type) ? type - whole.Count + kept.Types.Count : numbers[(int)type];

        // A type that has lost nothing is described as it was written, which saves the comparison.
        Step[] Describe(TypeId type)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = model.Signature.Descriptions.Steps((int)type);
            return Array.TrueForAll(whole.Parents[(int)type].ToArray(), parent => reachable.Contains((TypeId)parent))
                && Array.TrueForAll(own, step => step.Kind != StepKind.Type || IsKept((TypeId)step.Operand))
                ? own
                : Difference.Of(type, kept.Parents(type), unifier).ToSteps();
        }

        bool IsKept(TypeId type) => whole.IsString(type) || reachable.Contains(type);
    }
}
