using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>A schema that has a selector feature.</summary>
/// <param name="Schema">The schema.</param>
/// <param name="Feature">That feature's number in skeletons.</param>
/// <param name="Bit">The schema's bit in a set of kept ones.</param>
internal sealed record SelectingSchema(Schema Schema, int Feature, ulong Bit);

/// <summary>Projection with a schema would not end, or would give too many trees.</summary>
internal sealed class RunawayException(Schema schema, string reason) : Exception(reason)
{
    public Schema Schema => schema;
}

/// <summary>
/// One phase of the compilation (Kasper et al. 1995, section 3): projects trunks by the schemata, given the auxiliary
/// trees that earlier phases found to change raised features. A trunk may end at any link, as its phrase may be an
/// unsaturated argument. Since skeletons subsume signs, every trunk of a real derivation is among those made here.
/// </summary>
/// <param name="states">Applies schemata and adjunctions.</param>
/// <param name="schemata">Those that have a selector feature.</param>
/// <param name="changers">The roots and feet of the auxiliary trees that change raised features.</param>
internal sealed class Projector(LinkStates states, List<SelectingSchema> schemata, List<LinkTop> changers)
{
    private const int MaxSchemataOnTrunk = 12, MaxTrees = 1500, MaxWork = 400_000;

    private List<Projection> _trees = [];

    /// <summary>What the substitution nodes so far ask for.</summary>
    public HashSet<Skeleton> Demands { get; } = [];

    /// <exception cref="RunawayException">It does not end.</exception>
    public List<Projection> Project(Schema? schema, Skeleton bottom)
    {
        _trees = [];
        Link([], schema, schema?.SelectorDaughter ?? -1, [new LinkTop(bottom, 0)], []);
        return _trees;
    }

    /// <summary>
    /// Puts a domination link above a step: one that raises all, and one for the trees that change something.
    /// </summary>
    /// <param name="below">The trunk so far.</param>
    /// <param name="schema">That of the step; null for the anchor.</param>
    /// <param name="foot">Its daughter that is the foot, or -1.</param>
    /// <param name="bottoms">What the bottom of the link may be.</param>
    /// <param name="path">The same for each link below. If one comes back, projection would not end.</param>
    private void Link(TrunkStep[] below, Schema? schema, int foot, HashSet<LinkTop> bottoms, HashSet<LinkTop>[] path)
    {
        TrunkStep[] closed = [.. below, new(schema, foot, IsOpen: false)];
        CheckEnd([.. SelectingIn(closed)], bottoms, path);
        Extend(closed, bottoms, [.. path, bottoms]);
        HashSet<LinkTop> tops =
        [
            .. from bottom in bottoms
               from changer in changers
               let top = states.Adjoin(bottom.Skeleton, changer.Skeleton)
               where top is not null
               select new LinkTop(top, changer.Kept),
        ];
        if (tops.Count > 0)
        {
            Extend([.. below, new(schema, foot, IsOpen: true)], tops, [.. path, bottoms]);
        }
    }

    /// <summary>Adds the tree that ends with a trunk, and goes on with each schema that applies at its top.</summary>
    private void Extend(TrunkStep[] trunk, HashSet<LinkTop> tops, HashSet<LinkTop>[] path)
    {
        var isAuxiliary = Array.Exists(trunk, step => step.Foot >= 0);
        List<(Schema Schema, List<LinkTop> Fitting)> next = [];
        var kept = 0UL;
        foreach (var (schema, feature, bit) in schemata)
        {
            var fitting = tops
                .Where(top => (top.Kept & bit) == 0 && states.Reduce(top.Skeleton, schema) is not null)
                .ToList();
            if (fitting.Exists(top => !isAuxiliary || IsOwn(top.Skeleton, feature)))
            {
                next.Add((schema, fitting));
                kept |= isAuxiliary ? bit : 0;
            }
        }

        var changes = isAuxiliary
            && (trunk[trunk.Length - 1].IsOpen || kept != 0 || !tops.All(top => states.Preserves(top.Skeleton)));
        _trees.Add(new Projection(trunk, tops, kept, changes));
        foreach (var (schema, fitting) in next)
        {
            Apply(schema, trunk, fitting, path);
        }
    }

    private void Apply(Schema schema, TrunkStep[] trunk, List<LinkTop> tops, HashSet<LinkTop>[] path)
    {
        var reductions = tops.ConvertAll(top => states.Reduce(top.Skeleton, schema)!);
        var foot = reductions.Max(reduction => reduction.Foot);
        HashSet<LinkTop> mothers = [];
        foreach (var reduction in reductions)
        {
            Demands.UnionWith(reduction.Sisters.Where((_, daughter) => daughter != foot).OfType<Skeleton>());
            mothers.Add(new LinkTop(foot < 0 ? reduction.Mother : reduction.WithFoot[foot]!, 0));
        }

        Link(trunk, schema, foot, mothers, path);
    }

    private static IEnumerable<Schema> SelectingIn(TrunkStep[] trunk) =>
        trunk.Select(step => step.Schema).OfType<Schema>().Where(schema => schema.SelectorFeature is not null);

    /// <summary>
    /// The termination criterion: a list is not reduced here if it is empty, or shared with the foot.
    /// </summary>
    private static bool IsOwn(Skeleton rootAndFoot, int feature) =>
        rootAndFoot.Value(0, feature).Kind == PartKind.Cons && !LinkStates.IsShared(rootAndFoot, feature);

    private void CheckEnd(Schema[] applied, HashSet<LinkTop> bottoms, HashSet<LinkTop>[] path)
    {
        if (applied is not [.., var last])
        {
            return;
        }

        if (Array.Exists(path, bottoms.SetEquals)
            || applied.Length > MaxSchemataOnTrunk
            || bottoms.Any(top => top.Skeleton.IsTooLong))
        {
            throw new RunawayException(
                last, "can apply again and again, as what it reduces is unspecified or comes back");
        }

        if (_trees.Count > MaxTrees || states.Work > MaxWork)
        {
            var uses = _trees.SelectMany(tree => SelectingIn(tree.Trunk)).GroupBy(schema => schema);
            var commonest = uses.OrderByDescending(same => same.Count()).FirstOrDefault()?.Key ?? last;
            throw new RunawayException(commonest, "gives a word more trees than the compiler's limit");
        }
    }
}
