namespace GrammarGen.Compiler.Types;

/// <summary>Directed graphs as lists of successors. Nothing here recurses, so no depth overflows the stack.</summary>
internal static class Graphs
{
    /// <summary>Each may be as long as the graph is large, so no more are reported.</summary>
    private const int MaxCycles = 100;

    /// <summary>
    /// All nodes, each after those that it leads to. An edge that closes a cycle is reported and not followed.
    /// </summary>
    public static List<int> PostOrder(IReadOnlyList<int[]> successors, Action<List<int>> onCycle)
    {
        List<int> order = [], path = [];
        var (nextEdge, cycles) = (new int[successors.Count], 0);
        var (isSeen, isDone) = (new bool[successors.Count], new bool[successors.Count]);
        for (var start = 0; start < successors.Count; start++)
        {
            Enter(start);
            while (path.Count > 0)
            {
                var node = path[path.Count - 1];
                if (nextEdge[node] < successors[node].Length)
                {
                    Enter(successors[node][nextEdge[node]++]);
                    continue;
                }

                isDone[node] = true;
                order.Add(node);
                path.RemoveAt(path.Count - 1);
            }
        }

        return order;

        void Enter(int node)
        {
            if (!isSeen[node])
            {
                isSeen[node] = true;
                path.Add(node);
            }
            else if (!isDone[node] && ++cycles <= MaxCycles)
            {
                onCycle([.. path.Skip(path.IndexOf(node))]);
            }
        }
    }

    /// <summary>The position of each number in a permutation.</summary>
    public static int[] Inverse(IReadOnlyList<int> order)
    {
        var positions = new int[order.Count];
        for (var i = 0; i < order.Count; i++)
        {
            positions[order[i]] = i;
        }

        return positions;
    }

    public static List<int>[] Reversed(IReadOnlyList<IEnumerable<int>> successors, int targetCount)
    {
        var predecessors = new List<int>[targetCount];
        for (var target = 0; target < targetCount; target++)
        {
            predecessors[target] = [];
        }

        for (var node = 0; node < successors.Count; node++)
        {
            foreach (var target in successors[node])
            {
                predecessors[target].Add(node);
            }
        }

        return predecessors;
    }
}
