using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>A schema on a trunk, and the domination link above it.</summary>
/// <param name="Schema">Null for the anchor.</param>
/// <param name="Foot">The daughter that is the foot, or -1.</param>
/// <param name="IsOpen">
/// Whether the link leaves features unraised. It then needs a tree that changes them; other links take those that do
/// not.
/// </param>
internal readonly record struct TrunkStep(Schema? Schema, int Foot, bool IsOpen);

/// <summary>What the top of a link may be, and the rules that are not for this tree to apply there.</summary>
internal readonly record struct LinkTop(Skeleton Skeleton, ulong Kept);

/// <summary>An elementary tree, as its trunk from the bottom up.</summary>
/// <param name="Trunk">The steps.</param>
/// <param name="Tops">What its root may be.</param>
/// <param name="Kept">For an auxiliary tree, a bit for each schema by which it has a larger sibling.</param>
/// <param name="Changes">Whether it is auxiliary, and its root and foot differ in what is raised.</param>
internal sealed record Projection(TrunkStep[] Trunk, HashSet<LinkTop> Tops, ulong Kept, bool Changes)
{
    public bool IsAuxiliary => Array.Exists(Trunk, step => step.Foot >= 0);

    public string Shape =>
        string.Concat(Trunk.Select(step => $"{step.Schema?.Rule}/{step.Foot}{(step.IsOpen ? '!' : ' ')}"));
}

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
/// <param name="schemata">Those that have a selector feature, each with that feature's number.</param>
/// <param name="changers">The roots and feet of the auxiliary trees that change raised features.</param>
internal sealed class Projector(LinkStates states, List<(Schema Schema, int Feature)> schemata, List<LinkTop> changers)
{
    private const int MaxSchemata = 12, MaxTrees = 1500, MaxWork = 400_000;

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
    private void Link(TrunkStep[] below, Schema? schema, int foot, HashSet<LinkTop> bottoms, HashSet<LinkTop>[] path)
    {
        CheckEnd([.. below.Select(step => step.Schema).Append(schema).OfType<Schema>()
            .Where(s => s.SelectorFeature is not null)], bottoms, path);
        Extend([.. below, new(schema, foot, IsOpen: false)], bottoms, [.. path, bottoms]);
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

    private void Extend(TrunkStep[] trunk, HashSet<LinkTop> tops, HashSet<LinkTop>[] path)
    {
        var isAuxiliary = Array.Exists(trunk, step => step.Foot >= 0);
        var next = schemata.Select((pair, bit) => (pair.Schema, pair.Feature, Bit: 1UL << bit))
            .Select(s => (s.Schema, s.Bit, s.Feature, Fitting: tops
                .Where(top => (top.Kept & s.Bit) == 0 && states.Reduce(top.Skeleton, s.Schema) is not null).ToList()))
            .Where(s => s.Fitting.Exists(top => !isAuxiliary || IsOwn(top.Skeleton, s.Feature)))
            .ToList();
        var kept = isAuxiliary ? next.Aggregate(0UL, (bits, s) => bits | s.Bit) : 0;
        var changes = isAuxiliary
            && (trunk[trunk.Length - 1].IsOpen || kept != 0 || !tops.All(top => states.Preserves(top.Skeleton)));
        _trees.Add(new Projection(trunk, tops, kept, changes));
        foreach (var (schema, _, _, fitting) in next)
        {
            var reductions = fitting.ConvertAll(top => states.Reduce(top.Skeleton, schema)!);
            var foot = reductions.Select(reduction => Array.IndexOf(reduction.Shares, true)).Max();
            Demands.UnionWith(
                reductions.SelectMany(reduction => reduction.Sisters.Where((_, d) => d != foot)).OfType<Skeleton>());
            Link(trunk, schema, foot,
                [.. reductions.Select(r => new LinkTop(foot < 0 ? r.Mother : r.WithFoot[foot]!, 0))], path);
        }
    }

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

        if (Array.Exists(path, bottoms.SetEquals) || applied.Length > MaxSchemata
            || bottoms.Any(top => top.Skeleton.IsTooLong))
        {
            throw new RunawayException(
                last, "can apply again and again, as what it reduces is unspecified or comes back");
        }

        if (_trees.Count > MaxTrees || states.Work > MaxWork)
        {
            var uses = _trees.SelectMany(tree => tree.Trunk).Select(step => step.Schema)
                .Where(s => s?.SelectorFeature is not null);
            var commonest = uses.GroupBy(s => s!).OrderByDescending(same => same.Count()).FirstOrDefault()?.Key ?? last;
            throw new RunawayException(commonest, "gives a word more trees than the compiler's limit");
        }
    }
}
