using GrammarGen.Mrs;

namespace GrammarGen.Host.Semantics;

/// <summary>A predication, its name in the graph, and for each role the position of the node that fills it.</summary>
internal sealed record EdsNode(string Id, Predication Predication, OrderedDictionary<string, int> Edges);

/// <summary>Elementary Dependency Structures (Oepen and Lønning 2006).</summary>
internal sealed record Eds(int? Top, IReadOnlyList<EdsNode> Nodes)
{
    public static Eds Of(MrsStructure mrs)
    {
        var scopes = new Scopes(mrs);
        List<EdsNode> nodes = [];
        int unnamed = 0;
        foreach (var (i, predication) in mrs.Relations.Index())
        {
            bool ownsVariable = scopes.Owners(predication.Described).FirstOrDefault(-1) == i;
            nodes.Add(new EdsNode(ownsVariable ? $"{predication.Intrinsic}" : $"_{++unnamed}", predication, []));
        }

        foreach (var (i, node) in nodes.Index().Where(pair => !pair.Item.Id.StartsWith('_')))
        {
            AddArguments(node, scopes);
            nodes.FindLast(q => q.Predication.IsQuantifier && q.Predication.Intrinsic == node.Predication.Intrinsic)
                ?.Edges["BV"] = i;
        }

        JoinModifiers(nodes, scopes);
        var indexLabel = scopes.Owners(mrs.Index).Select(owner => mrs.Relations[owner].Label).LastOrDefault();
        return new Eds(scopes.AnyHead(mrs.Top) ?? scopes.AnyHead(indexLabel), nodes);
    }

    private static void AddArguments(EdsNode node, Scopes scopes)
    {
        foreach (var (role, value) in node.Predication.Outgoing)
        {
            if ((scopes.AnyHead(value) ?? scopes.Owners(value).LastOrDefault(-1)) is >= 0 and var target)
            {
                node.Edges[role] = target;
            }
        }
    }

    /// <summary>In "nearly all", only a shared label ties the modifier to the rest. It gets an ARG1.</summary>
    private static void JoinModifiers(List<EdsNode> nodes, Scopes scopes)
    {
        int[] components = Components(nodes);
        foreach (var heads in scopes.Representatives.Where(heads => heads.Count > 1))
        {
            HashSet<int> joined = [components[heads[0]]];
            foreach (int other in heads.Skip(1))
            {
                if (nodes[other].Predication.Argument("ARG1") is null or { Variable.Sort: "u" }
                    && joined.Add(components[other]))
                {
                    nodes[other].Edges["ARG1"] = heads[0];
                }
            }
        }
    }

    /// <summary>For each node, a number that it shares with those that it is connected to.</summary>
    private static int[] Components(List<EdsNode> nodes)
    {
        int[] components = [.. Enumerable.Range(0, nodes.Count)];
        foreach (var (from, node) in nodes.Index())
        {
            foreach (int to in node.Edges.Values)
            {
                components.AsSpan().Replace(components[to], components[from]);
            }
        }

        return components;
    }
}
