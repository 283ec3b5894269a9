using GrammarGen.Mrs;

namespace GrammarGen.Host.Semantics;

/// <summary>A link between two nodes. Its post says how their labels are related: EQ, NEQ, H or HEQ.</summary>
internal readonly record struct DmrsLink(int From, int To, string Role, string Post);

/// <summary>Dependency MRS (Copestake 2009). The nodes are the predications, given by their positions.</summary>
internal sealed record Dmrs(int? Top, int? Index, IReadOnlyList<Predication> Nodes, IReadOnlyList<DmrsLink> Links)
{
    /// <summary>By custom, the first node's number in print.</summary>
    public const int FirstId = 10000;

    public static Dmrs Of(MrsStructure mrs)
    {
        var (scopes, nodes) = (new Scopes(mrs), mrs.Relations);
        List<DmrsLink> links = [];
        for (int from = 0; from < nodes.Count; from++)
        {
            foreach (var (role, value) in nodes[from].Outgoing)
            {
                if (scopes.Owners(value).ToList() is [var first, ..] owners)
                {
                    links.Add(new(from, owners[^1], role, nodes[first].Label == nodes[from].Label ? "EQ" : "NEQ"));
                }
                else if (scopes.Head(value) is { } head)
                {
                    links.Add(new(from, head, role, scopes.IsHole(value) ? "H" : "HEQ"));
                }
            }
        }

        // These share a label, and no argument says so.
        links.AddRange(scopes.Representatives.SelectMany(
            heads => heads.Skip(1).Select(other => new DmrsLink(other, heads[0], "MOD", "EQ"))));
        int? index = scopes.Owners(mrs.Index).Select(owner => (int?)owner).LastOrDefault();
        return new Dmrs(scopes.AnyHead(mrs.Top), index, nodes, links);
    }

    /// <summary>A node's sort; a quantifier has none.</summary>
    public static string? SortOf(Predication node) => node.IsQuantifier ? null : node.Intrinsic?.Sort ?? "u";
}
