using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>The features that a grammar makes lists of.</summary>
internal sealed class ListFeatures : ITable
{
    public FeatureId First = FeatureId.None;

    public FeatureId Rest = FeatureId.None;

    /// <summary>The items of a list, as far as it is known. A null node has none.</summary>
    public List<Node> Items(Unifier unifier, Node list)
    {
        List<Node> items = [];
        for (; unifier.Find(list, First) is { IsNull: false } item; list = unifier.Find(list, Rest))
        {
            Heap.CheckDepth(items.Count);
            items.Add(item);
        }

        return items;
    }

    public void Transfer(TableStream stream)
    {
        stream.Value(ref First);
        stream.Value(ref Rest);
    }
}
