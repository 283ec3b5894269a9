using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Tag;

/// <summary>What a schema makes of a sign at its selector daughter.</summary>
/// <param name="Mother">With the foot that the tree had, if any.</param>
/// <param name="WithFoot">If it had none, the mother with each daughter as the foot.</param>
/// <param name="Sisters">What is asked of the other daughters.</param>
/// <param name="Foot">The first of those that shares a raised value with the mother, or -1.</param>
internal sealed record Reduction(Skeleton Mother, Skeleton?[] WithFoot, Skeleton?[] Sisters, int Foot);

/// <summary>
/// Schemata and adjunctions applied to skeletons. A skeleton here is the top of a trunk, and then its foot if it has
/// one. Equal ones are one object, and each operation is done once.
/// </summary>
internal sealed class LinkStates(Workspace workspace, SelectorTable selectors, CancellationToken cancellation)
{
    private readonly GrammarTables _tables = workspace.Tables;
    private readonly Unifier _unifier = workspace.Unifier;
    private readonly HashSet<int> _typesWithSubtypes = [.. workspace.Tables.Signature.Types.Parents.Values];
    private readonly Dictionary<string, Skeleton> _known = [];
    private readonly Dictionary<(Skeleton?, int), Reduction?> _reductions = [];
    private readonly Dictionary<(Skeleton, Skeleton), Skeleton?> _adjunctions = [];

    /// <summary>How many unifications have been done.</summary>
    public int Work => _reductions.Count + _adjunctions.Count;

    private IEnumerable<int> Features => Enumerable.Range(0, selectors.Lists.Length + selectors.Raised.Length);

    public Skeleton Of(int[] sign)
    {
        Begin();
        return Read(_unifier.Heap.Load(sign));
    }

    public Skeleton OfRoot(int root) => Of(workspace.Shapes.Root(root, isRestricted: false).Cells.ToArray());

    /// <summary>Null if the schema does not apply. Without a state, it applies to any sign.</summary>
    public Reduction? Reduce(Skeleton? state, Schema schema)
    {
        if (!_reductions.TryGetValue((state, schema.Rule), out var reduction))
        {
            reduction = _reductions[(state, schema.Rule)] = Apply(schema, state);
        }

        return reduction;
    }

    /// <summary>
    /// The top of a link at whose bottom an auxiliary tree is adjoined, or null if its foot does not fit.
    /// </summary>
    public Skeleton? Adjoin(Skeleton bottom, Skeleton auxiliary)
    {
        if (!_adjunctions.TryGetValue((bottom, auxiliary), out var top))
        {
            Begin();
            var (below, above, foot) = (Fresh(), Fresh(), Fresh());
            if (bottom.Impose(_unifier, below, foot) && auxiliary.Impose(_unifier, above, below))
            {
                top = bottom.HasFoot ? Read(above, foot) : Read(above);
            }

            _adjunctions[(bottom, auxiliary)] = top;
        }

        return top;
    }

    public bool AreCompatible(Skeleton a, Skeleton b)
    {
        Begin();
        var sign = Fresh();
        return a.Impose(_unifier, sign) && b.Impose(_unifier, sign);
    }

    /// <summary>Whether a root and its foot have a value in common that is not the empty list.</summary>
    public static bool IsShared(Skeleton pair, int feature) =>
        pair.Value(0, feature).Kind != PartKind.Null && pair.Value(0, feature).IsSameAs(pair.Value(1, feature));

    /// <summary>Whether root and foot agree in all that is raised, so that adjunction leaves a link as it is.</summary>
    public bool Preserves(Skeleton pair) =>
        Features.All(feature => Agree(pair.Value(0, feature), pair.Value(1, feature)));

    /// <summary>Values that are not shared agree only in a type that nothing can make more specific.</summary>
    private bool Agree(SkeletonPart root, SkeletonPart foot)
    {
        var isSettled = root.Kind == PartKind.Typed && root.Type != TypeId.Top
            && !_typesWithSubtypes.Contains((int)root.Type);
        return root.IsSameAs(foot) || (isSettled && root.Type == foot.Type);
    }

    private Reduction? Apply(Schema schema, Skeleton? state)
    {
        Begin();
        var shape = _unifier.Heap.Load(workspace.Shapes.Rule(schema.Rule, isRestricted: false).Cells);
        var foot = Fresh();
        if (state is not null && !state.Impose(_unifier, shape[1 + schema.SelectorDaughter], foot))
        {
            return null;
        }

        // The mother is the shape's first node, and her daughters follow.
        var hasFoot = state is { HasFoot: true };
        var daughters = Enumerable.Range(0, _tables.Rules[schema.Rule].Arity).ToList();
        Skeleton?[] withFoot = [.. daughters.Select(d => hasFoot ? null : Read(shape[0], shape[1 + d]))];
        Skeleton?[] sisters = [.. daughters.Select(d => d == schema.SelectorDaughter ? null : Read(shape[1 + d]))];
        var mother = hasFoot ? Read(shape[0], foot) : Read(shape[0]);
        return new Reduction(mother, withFoot, sisters, daughters.FindIndex(SharesWithMother));

        bool SharesWithMother(int daughter) => daughter != schema.SelectorDaughter
            && withFoot[daughter] is { } pair
            && Features.Any(feature => IsShared(pair, feature));
    }

    private void Begin()
    {
        cancellation.ThrowIfCancellationRequested();
        workspace.Shapes.Begin(isRestricted: false);
    }

    private Node Fresh() => _unifier.Heap.New(Cell.Empty);

    private Skeleton Read(params Node[] signs)
    {
        var skeleton = new Skeleton(_tables, selectors, _unifier, signs);
        return _known.TryGetValue(skeleton.Text, out var known) ? known : _known[skeleton.Text] = skeleton;
    }
}
