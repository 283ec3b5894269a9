using GrammarGen.ChartMapping;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.ChartMapping;

/// <summary>A node, with the slots that lead to it and the feature of the last.</summary>
internal sealed record ReachedNode(Node Node, int[] Slots, FeatureId Feature);

/// <summary>Lists the nodes of a structure in the heap, and makes tests of them.</summary>
internal static class NodeWalk
{
    private const int MaxTypeTests = 16;

    /// <summary>A node and all below it, each once and by a shortest path.</summary>
    /// <param name="root">The node.</param>
    /// <param name="unifier">Opens leaves.</param>
    /// <param name="opens">Whether to look into a leaf of a type. By default none is opened.</param>
    public static List<ReachedNode> Below(Node root, Unifier unifier, Func<TypeId, bool>? opens = null)
    {
        List<ReachedNode> places = [];
        HashSet<nint> seen = [];
        Add(root.Resolved, [], FeatureId.None);
        for (var i = 0; i < places.Count; i++)
        {
            var (node, slots, _) = places[i];
            foreach (var feature in node.IsLeaf ? [] : unifier.Signature.FeaturesOf(node.Type))
            {
                var slot = unifier.Signature.Features.Slot(feature);
                Add(node[slot].Resolved, [.. slots, slot], feature);
            }
        }

        return places;

        void Add(Node node, int[] slots, FeatureId feature)
        {
            node = opens?.Invoke(node.Type) == true ? unifier.Open(node) : node;
            if (seen.Add(node.Address))
            {
                places.Add(new ReachedNode(node, slots, feature));
            }
        }
    }

    /// <summary>Tests for the nodes whose types say more than their features do, strings first.</summary>
    public static SlotTests TypeTests(List<ReachedNode> places, Unifier unifier)
    {
        var (types, features) = (unifier.Signature.Types, unifier.Signature.Features);
        return Tests(places
            .Where(place => place.Feature != FeatureId.None && place.Node.Type != MostGeneralValue(place.Feature))
            .OrderBy(place => types.IsString(place.Node.Type) ? 0 : 1)
            .Take(MaxTypeTests)
            .Select(place => (place, (int)place.Node.Type))
            .ToList());

        TypeId MostGeneralValue(FeatureId feature) =>
            unifier.FullConstraints[features.Introducer(feature)].Root[features.Slot(feature)].Resolved.Type;
    }

    public static SlotTests Tests(List<(ReachedNode Place, int Value)> tests) => new()
    {
        Paths = Rows.Of(tests.Select(test => test.Place.Slots)),
        Values = [.. tests.Select(test => test.Value)],
    };
}
