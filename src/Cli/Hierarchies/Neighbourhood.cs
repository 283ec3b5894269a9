using GrammarGen.Compiler;
using GrammarGen.Compiler.Cleaning;
using GrammarGen.Types;

namespace GrammarGen.Cli.Hierarchies;

/// <summary>A type in a drawing, and its links to the others there.</summary>
internal sealed class ShownType(string name, bool isUnused)
{
    public string Name => name;

    public bool IsUnused => isUnused;

    public List<ShownType> Supertypes { get; } = [];

    public List<ShownType> Subtypes { get; } = [];

    /// <summary>How many of its neighbours, on the side away from the middle, are not shown.</summary>
    public int Beyond { get; set; }

    public string Label => Beyond > 0 ? $"{Name} (+{Beyond})" : Name;
}

/// <summary>
/// The part of a hierarchy around one type. It has the author's types alone: links pass through the lower bounds that
/// the compiler has added, and a link that others imply is left out.
/// </summary>
/// <param name="Middle">The type that was asked for.</param>
/// <param name="Types">All, each after its supertypes.</param>
internal sealed record Neighbourhood(ShownType Middle, IReadOnlyList<ShownType> Types)
{
    public static Neighbourhood Around(CheckedGrammar grammar, string? name, int up, int down)
    {
        var hierarchy = grammar.Model.Signature.Types;
        var middle = name is null ? TypeId.Top : Find(hierarchy, name);
        var parents = Parents(grammar.Model, middle);
        var children = parents.SelectMany(type => type.Value, (type, parent) => (type.Key, parent))
            .ToLookup(link => link.parent, link => link.Key);
        var (above, below) = (Reach(middle, up, type => parents[type]), Reach(middle, down, type => children[type]));
        var unused = new TypeUsage(grammar, keepsSilenced: true, CancellationToken.None).Unused.ToHashSet();
        var shown = new SortedDictionary<TypeId, ShownType>(above.Union(below)
            .ToDictionary(type => type, type => new ShownType(hierarchy.Names[(int)type], unused.Contains(type))));
        foreach (var (id, type) in shown)
        {
            type.Supertypes.AddRange(ByName(parents[id]));
            type.Subtypes.AddRange(ByName(children[id]));
            type.Beyond = id == middle ? 0
                : (above.Contains(id) ? parents[id] : children[id]).Count(other => !shown.ContainsKey(other));
        }

        return new Neighbourhood(shown[middle], [.. shown.Values]);

        IEnumerable<ShownType> ByName(IEnumerable<TypeId> types) => types
            .Where(shown.ContainsKey).Select(type => shown[type]).OrderBy(type => type.Name, StringComparer.Ordinal);
    }

    private static TypeId Find(TypeHierarchy hierarchy, string name)
    {
        var names = hierarchy.Names.All;
        return names.FirstOrDefault(type => Names.AreAlike(type, name)) is { } found
            ? hierarchy.Find(found)
            : throw Names.NoSuch("type", name, names);
    }

    /// <summary>For each type that can be shown, the nearest such types above it.</summary>
    private static Dictionary<TypeId, TypeId[]> Parents(GrammarModel model, TypeId middle)
    {
        var hierarchy = model.Signature.Types;
        var nearest = new TypeId[hierarchy.Count][];
        for (int type = 0; type < nearest.Length; type++)
        {
            var found = hierarchy.Parents[type].ToArray()
                .SelectMany(parent => CanBeShown((TypeId)parent) ? [(TypeId)parent] : nearest[parent])
                .Distinct().ToList();
            nearest[type] =
                [.. found.Where(one => !found.Exists(other => other != one && hierarchy.Subsumes(one, other)))];
        }

        return Enumerable.Range(0, nearest.Length).Select(type => (TypeId)type).Where(CanBeShown)
            .ToDictionary(type => type, type => nearest[(int)type]);

        bool CanBeShown(TypeId type) => type == middle || !model.IsGenerated(type);
    }

    private static HashSet<TypeId> Reach(TypeId start, int levels, Func<TypeId, IEnumerable<TypeId>> next)
    {
        HashSet<TypeId> reached = [start];
        for (List<TypeId> level = [start]; levels > 0 && level is not []; levels--)
        {
            level = [.. level.SelectMany(next).Where(reached.Add)];
        }

        return reached;
    }
}
