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
    private const int MaxPhases = 20;

    /// <summary>A set of them is a word of bits.</summary>
    private const int MaxSchemata = 64;

    private readonly LinkStates _states = new(workspace, selectors, cancellation);

    /// <exception cref="RunawayException">Projection with some schema does not end.</exception>
    /// <exception cref="GrammarLimitException">No schema is to blame for that.</exception>
    public List<TreeFamily> Run(List<LexicalSign> words, List<Schema> schemata)
    {
        var selecting = Selecting(schemata);
        var unanchored = schemata.FindAll(schema => schema.SelectorFeature is null);
        var reductions = unanchored.ConvertAll(schema => _states.Reduce(null, schema)!);
        List<TreeFamily> families = [.. FamiliesOf(words), .. unanchored.Zip(reductions, FamilyOf)];
        var changers = new Interner<LinkTop>();
        for (var phase = 1; phase <= MaxPhases; phase++)
        {
            var known = changers.Items.Count;
            var projector = new Projector(_states, selecting, [.. changers.Items]);
            foreach (var family in families)
            {
                Project(family, projector, phase, changers);
            }

            if (changers.Items.Count == known)
            {
                var ofUnanchored = reductions.SelectMany(reduction => reduction.Sisters).OfType<Skeleton>();
                var ofRoots = Enumerable.Range(0, workspace.Tables.Roots.Count).Select(_states.OfRoot);
                Prune(families, [.. projector.Demands, .. ofUnanchored, .. ofRoots]);
                return families;
            }
        }

        throw new GrammarLimitException($"auxiliary trees that still bring new ones after {MaxPhases} phases");
    }

    private List<SelectingSchema> Selecting(List<Schema> schemata)
    {
        var selecting = schemata.FindAll(schema => schema.SelectorFeature is not null);
        if (selecting.Count > MaxSchemata)
        {
            throw new GrammarLimitException(
                $"{selecting.Count} schemata that select and reduce, and the limit is {MaxSchemata}");
        }

        return [.. selecting.Select((schema, i) => new SelectingSchema(schema, FeatureOf(schema), 1UL << i))];

        int FeatureOf(Schema schema) => Array.FindIndex(selectors.Lists, schema.SelectorFeature!.SequenceEqual);
    }

    private IEnumerable<TreeFamily> FamiliesOf(List<LexicalSign> words) =>
        from word in words
        group word by _states.Of(word.Cells) into same
        where !same.Key.IsTooLong
        select new TreeFamily(same.First(), null, same.Key);

    private static TreeFamily FamilyOf(Schema schema, Reduction reduction) =>
        new(null, schema, reduction.WithFoot[schema.SelectorDaughter]!);

    private static void Project(TreeFamily family, Projector projector, int phase, Interner<LinkTop> changers)
    {
        family.Trees = projector.Project(family.Schema, family.Bottom);
        foreach (var tree in family.Trees)
        {
            if (!family.Phases.ContainsKey(tree.Shape))
            {
                family.Phases[tree.Shape] = phase;
            }

            if (tree.Changes)
            {
                foreach (var top in tree.Tops)
                {
                    changers.Add(top with { Kept = top.Kept | tree.Kept });
                }
            }
        }
    }

    /// <summary>Drops the initial trees whose roots meet none of the demands.</summary>
    private void Prune(List<TreeFamily> families, List<Skeleton> demands)
    {
        Dictionary<Skeleton, bool> known = [];
        foreach (var family in families)
        {
            family.Trees.RemoveAll(tree => !tree.IsAuxiliary && !tree.Tops.Any(top => IsWanted(top.Skeleton)));
        }

        bool IsWanted(Skeleton root)
        {
            if (!known.TryGetValue(root, out var isWanted))
            {
                isWanted = known[root] = demands.Exists(demand => _states.AreCompatible(root, demand));
            }

            return isWanted;
        }
    }
}
