namespace GrammarGen.Compiler.Mrs;

/// <summary>What parsing needs of a SEM-I: the hierarchy of its predicates.</summary>
internal sealed class Semi(IReadOnlyList<(string Child, string Parent)> links, IReadOnlyList<string> files)
{
    private readonly ILookup<string, string> _parents = links.ToLookup(link => link.Child, link => link.Parent);
    private readonly ILookup<string, string> _children = links.ToLookup(link => link.Parent, link => link.Child);

    public IReadOnlyList<string> Files => files;

    /// <summary>The predicates that have a descendant in common with one, which is among them.</summary>
    public IEnumerable<string> Compatible(string predicate) => Closure(Closure([predicate], _children), _parents);

    private static List<string> Closure(List<string> names, ILookup<string, string> neighbours)
    {
        HashSet<string> seen = [.. names];
        for (var i = 0; i < names.Count; i++)
        {
            names.AddRange(neighbours[names[i]].Where(seen.Add));
        }

        return names;
    }
}
