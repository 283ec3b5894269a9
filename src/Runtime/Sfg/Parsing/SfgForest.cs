using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>A state over a span, with the number of its derivations and the first of its edges.</summary>
internal record struct SfgItem(int Start, int End, long Count, int FirstEdge, int LastEdge);

/// <summary>
/// One way to an item: a completion or, if there is no head, the entry whose number is in <c>Dependent</c>.
/// </summary>
internal record struct SfgEdge(int Head, int Dependent, Move Move, int Next = Graph.None);

/// <summary>
/// A packed chart. Each choice of edges below a root is a reading. Counts stop at the largest number.
/// </summary>
internal sealed record SfgForest(SfgItem[] Items, SfgEdge[] Edges, int[] Roots)
{
    public static SfgForest None { get; } = new([], [], []);

    public long Count => Roots.Aggregate(0L, (sum, root) => Counts.Sum(sum, Items[root].Count));

    /// <summary>The root that a reading is under, and the reading's number among those of that root.</summary>
    public (int Item, long Index) RootOf(long index)
    {
        var root = 0;
        for (; index >= Items[Roots[root]].Count; root++)
        {
            index -= Items[Roots[root]].Count;
        }

        return (Roots[root], index);
    }

    /// <summary>The last step of one derivation of an item, and which derivations of its two parts that has.</summary>
    public (SfgEdge Edge, long Head, long Dependent) StepOf(int item, long index)
    {
        for (var edge = Edges[Items[item].FirstEdge]; ; edge = Edges[edge.Next])
        {
            var (heads, dependents) = edge.Head == Graph.None
                ? (1, 1)
                : (Items[edge.Head].Count, Items[edge.Dependent].Count);
            if (index < Counts.Product(heads, dependents))
            {
                return (edge, index / dependents, index % dependents);
            }

            index -= heads * dependents;
        }
    }
}
