using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Types;
using GrammarGen.Parsing;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>The trees of the words that have one skeleton, or of a schema that has no anchor.</summary>
/// <param name="Word">The first such word; null for a schema.</param>
/// <param name="Schema">The schema, or null.</param>
/// <param name="Bottom">The anchor, or the schema's mother and foot.</param>
internal sealed record TreeFamily(LexicalSign? Word, Schema? Schema, Skeleton Bottom)
{
    public List<Projection> Trees { get; set; } = [];

    /// <summary>For each shape of trunk, the phase that first made it, from 1.</summary>
    public Dictionary<string, int> Phases { get; } = [];
}

/// <summary>
/// Repeats projection until no phase finds a new auxiliary tree whose root and foot differ (Kasper et al. 1995, section
/// 3.5), and then drops the initial trees that have no place to go.
/// </summary>
internal sealed class Phases(Workspace workspace, SelectorTable selectors, CancellationToken cancellation)
{
    private const int MaxPhases = 20, MaxSchemata = 64;

    private readonly LinkStates _states = new(workspace, selectors, cancellation);

    /// <exception cref="RunawayException">Projection with some schema does not end.</exception>
    /// <exception cref="GrammarLimitException">No schema is to blame for that.</exception>
    public List<TreeFamily> Run(List<LexicalSign> words, List<Schema> schemata)
    {
        var anchored = schemata.Where(schema => schema.SelectorFeature is not null)
            .Select(schema => (schema, Array.FindIndex(selectors.Lists, schema.SelectorFeature!.SequenceEqual)))
            .ToList();
        if (anchored.Count > MaxSchemata)
        {
            throw new GrammarLimitException(
                $"{anchored.Count} schemata that select and reduce, and the limit is {MaxSchemata}");
        }

        var free = schemata.FindAll(schema => schema.SelectorFeature is null)
            .ConvertAll(s => (s, _states.Reduce(null, s)!));
        List<TreeFamily> families =
        [
            .. words.GroupBy(word => _states.Of(word.Cells)).Where(same => !same.Key.IsTooLong)
                .Select(same => new TreeFamily(same.First(), null, same.Key)),
            .. free.Select(pair => new TreeFamily(null, pair.s, pair.Item2.WithFoot[pair.s.SelectorDaughter]!)),
        ];
        var changers = new Interner<LinkTop>();
        for (var phase = 1; phase <= MaxPhases; phase++)
        {
            var (projector, known) = (new Projector(_states, anchored, [.. changers.Items]), changers.Items.Count);
            families.ForEach(family => Project(family, projector, phase, changers));
            if (changers.Items.Count == known)
            {
                Prune(families,
                    [.. projector.Demands, .. free.SelectMany(pair => pair.Item2.Sisters).OfType<Skeleton>()]);
                return families;
            }
        }

        throw new GrammarLimitException($"auxiliary trees that still bring new ones after {MaxPhases} phases");
    }

    private static void Project(TreeFamily family, Projector projector, int phase, Interner<LinkTop> changers)
    {
        family.Trees = projector.Project(family.Schema, family.Bottom);
        foreach (var tree in family.Trees)
        {
            family.Phases[tree.Shape] = family.Phases.TryGetValue(tree.Shape, out var first) ? first : phase;
            foreach (var top in tree.Changes ? tree.Tops : [])
            {
                changers.Add(top with { Kept = top.Kept | tree.Kept });
            }
        }
    }

    private void Prune(List<TreeFamily> families, List<Skeleton> demands)
    {
        demands.AddRange(Enumerable.Range(0, workspace.Tables.Roots.Count).Select(_states.OfRoot));
        Dictionary<Skeleton, bool> isWanted = [];
        families.ForEach(family => family.Trees.RemoveAll(tree => !tree.IsAuxiliary && !tree.Tops.Any(top =>
            isWanted.TryGetValue(top.Skeleton, out var known)
                ? known
                : isWanted[top.Skeleton] = demands.Exists(demand => _states.AreCompatible(top.Skeleton, demand)))));
    }
}
