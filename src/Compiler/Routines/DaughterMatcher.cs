using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Routines;

/// <summary>
/// Plans the matching of daughters by partial evaluation. It keeps in the heap all that is known of any daughter that
/// has come so far, and writes an instruction only where the rule says more than that. Since daughters are
/// well-formed, one test of a type settles everything that the type's constraint implies.
/// </summary>
internal sealed class DaughterMatcher(GrammarTables tables, Unifier unifier)
{
    private readonly Signature _signature = tables.Signature;

    // For each node of the rule that has been matched, where it was first met.
    private readonly Dictionary<nint, Spot> _spots = [];

    public List<Instruction> Instructions { get; } = [];

    public HashSet<FeatureId> FeaturesUsed { get; } = [];

    public bool IsMatched(Node node) => _spots.ContainsKey(node.Address);

    /// <summary>Whether a matched node is found in a restricted sign, whose top has only the live features.</summary>
    public bool IsLive(Node node)
    {
        var spot = _spots[node.Address];
        while (spot.Parent is { Parent: not null } parent)
        {
            spot = parent;
        }

        return spot.Parent is null || tables.Packing.LiveFeatures.Contains(spot.Feature);
    }

    /// <summary>Where a matched node of the rule is found at run time. The nodes above it get opened.</summary>
    public Place PlaceOf(Node node) => PlaceOf(_spots[node.Address]);

    /// <param name="daughter">The daughter in the rule's shape.</param>
    /// <param name="index">Her position.</param>
    /// <param name="shape">The rule's shape.</param>
    public void Match(Node daughter, int index, Node shape)
    {
        var register = new Register($"daughter {index + 1}");
        var spot = new Spot(null, FeatureId.None, unifier.Heap.New(Cell.Empty)) { Daughter = register };
        Instructions.Add(new LoadDaughter(spot.Daughter, index));
        if (!Meet(daughter, spot))
        {
            return;
        }

        var known = unifier.Open(spot.Known);
        var features = _signature.FeaturesOf(daughter.Type);
        var deleted = Array.FindAll(features, tables.Rules.DeletedDaughters.Contains);
        foreach (var feature in features.Where(feature => !deleted.Contains(feature)))
        {
            Visit(daughter[Slot(feature)], new Spot(spot, feature, known[Slot(feature)]), 0);
        }

        // A daughter may have lost these, so her type promises nothing about them. Mostly the rule asks nothing either.
        HashSet<nint> elsewhere = [];
        Dictionary<nint, Node> images = [];
        Collect(shape, daughter, elsewhere, 0);
        if (!deleted.All(feature => IsImplied(daughter[Slot(feature)], known[Slot(feature)], elsewhere, images, 0)))
        {
            foreach (var feature in deleted)
            {
                Visit(daughter[Slot(feature)], new Spot(spot, feature, unifier.Heap.New(Cell.Empty)), 0);
            }
        }
    }

    private int Slot(FeatureId feature) => _signature.Features.Slot(feature);

    private void Visit(Node node, Spot spot, int depth)
    {
        Heap.CheckDepth(depth);
        node = node.Resolved;
        if (Meet(node, spot))
        {
            var known = unifier.Open(spot.Known);
            foreach (var feature in _signature.FeaturesOf(node.Type))
            {
                Visit(node[Slot(feature)], new Spot(spot, feature, known[Slot(feature)]), depth + 1);
            }
        }
    }

    /// <summary>Matches one node, and says whether its slots are still to be matched.</summary>
    private bool Meet(Node node, Spot spot)
    {
        if (_spots.TryGetValue(node.Address, out var first))
        {
            if (!first.Known.Resolved.Is(spot.Known.Resolved))
            {
                Instructions.Add(new UnifyNodes(PlaceOf(first), PlaceOf(spot)));
                unifier.Unify(first.Known, spot.Known);
            }

            return false;
        }

        _spots[node.Address] = spot;
        if (!_signature.Types.Subsumes(node.Type, spot.Known.Resolved.Type))
        {
            Instructions.Add(new RefineNode(PlaceOf(spot), node.Type));
            spot.Refinement = Instructions.Count - 1;
            unifier.Refine(spot.Known, node.Type);
        }

        return !node.IsLeaf;
    }

    private Place PlaceOf(Spot spot)
    {
        if (spot.Parent is not { } parent)
        {
            return new Place(spot.Daughter!);
        }

        if (parent.Parent is null)
        {
            FeaturesUsed.Add(spot.Feature);
        }

        if (parent.Open is null)
        {
            var place = PlaceOf(parent);
            parent.Open = new Register(parent.Parent is null ? "sign" : _signature.Features.Name(parent.Feature));
            if (parent.Refinement is { } at)
            {
                Instructions[at] = new OpenNode(parent.Open, place, ((RefineNode)Instructions[at]).Type);
            }
            else
            {
                Instructions.Add(new OpenNode(parent.Open, place, TypeId.None));
            }
        }

        return new Place(parent.Open, spot.Feature);
    }

    /// <summary>
    /// Collects the nodes of a shape, apart from those that only one daughter's deleted features lead to.
    /// </summary>
    private void Collect(Node node, Node daughter, HashSet<nint> nodes, int depth)
    {
        Heap.CheckDepth(depth);
        var width = nodes.Add(node.Address) ? node.Width : 0;
        for (var slot = 0; slot < width; slot++)
        {
            var isDeleted = node.Is(daughter) && tables.Rules.DeletedDaughters.Any(
                feature => Slot(feature) == slot && _signature.IsAppropriate(node.Type, feature));
            if (!isDeleted)
            {
                Collect(node[slot].Resolved, daughter, nodes, depth + 1);
            }
        }
    }

    private bool IsImplied(Node node, Node known, HashSet<nint> elsewhere, Dictionary<nint, Node> images, int depth)
    {
        Heap.CheckDepth(depth);
        node = node.Resolved;
        if (images.TryGetValue(node.Address, out var image) || _spots.ContainsKey(node.Address))
        {
            return (image.IsNull ? _spots[node.Address].Known : image).Resolved.Is(known.Resolved);
        }

        images[node.Address] = known;
        var isImplied = !elsewhere.Contains(node.Address) && _signature.Types.Subsumes(node.Type, known.Resolved.Type);
        for (var slot = 0; slot < node.Width && isImplied; slot++)
        {
            isImplied = IsImplied(node[slot], unifier.Open(known)[slot], elsewhere, images, depth + 1);
        }

        return isImplied;
    }

    /// <summary>A path in a daughter.</summary>
    private sealed class Spot(Spot? parent, FeatureId feature, Node known)
    {
        public Spot? Parent { get; } = parent;

        public FeatureId Feature { get; } = feature;

        /// <summary>What is known of the node at this path.</summary>
        public Node Known { get; } = known;

        public Register? Daughter { get; init; }

        public Register? Open { get; set; }

        /// <summary>The instruction that tests its type, which can open it as well.</summary>
        public int? Refinement { get; set; }
    }
}
