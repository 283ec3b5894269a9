using System.Runtime.CompilerServices;
using GrammarGen.Types;

namespace GrammarGen.Unification;

/// <summary>
/// Destructive, well-formed unification in a <see cref="Heap"/>: a node whose type becomes more specific gets that
/// type's constraint. A failure leaves the heap's content useless. Cycles are found later, by the copier.
/// </summary>
internal sealed class Unifier
{
    private readonly MeetCache _meets;

    public Unifier(Signature signature, Arena arena)
    {
        Signature = signature;
        Heap = new Heap(arena);
        _meets = new MeetCache(signature.Types);
        Constraints = FullConstraints = new TypeExpander(this, arena);
    }

    public Signature Signature { get; }

    public Heap Heap { get; }

    public Constraints FullConstraints { get; }

    /// <summary>The constraints in force: the full ones, or restricted ones while a chart is built.</summary>
    public Constraints Constraints { get; set; }

    /// <summary>If set, failures are recorded here.</summary>
    public Clash? Clash { get; set; }

    /// <summary>Set when a unification failed only because it needed to look behind a seal.</summary>
    public bool NeededSealedContent { get; set; }

    /// <summary>The strings of the sentence that is being worked on, if it has any of its own.</summary>
    public SentenceStrings? Strings { get; set; }

    /// <summary>The name of a type, or the text of a string of the grammar or the sentence.</summary>
    public string Name(TypeId type) => Strings?.Name(type) ?? Signature.Name(type);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TypeId Meet(TypeId a, TypeId b) => _meets.Meet(a, b);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Unify(Node a, Node b) => Unify(a, b, 0);

    /// <summary>Makes a node's type at least as specific as the one given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refine(Node node, TypeId type)
    {
        node = node.Resolved;
        var own = node.Type;
        var meet = Meet(own, type);
        if (meet == own)
        {
            return true;
        }

        if (meet == TypeId.None)
        {
            return Fail(own, type);
        }

        if (!node.IsLeaf)
        {
            return Specialize(node, meet, 0);
        }

        node.Value = Cell.Leaf(meet);
        return true;
    }

    /// <summary>Refines a node to a type with features and gives it its slots. Null if that fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node Open(Node node, TypeId type) => Refine(node, type) ? Open(node) : default;

    /// <summary>Gives a node its slots, if it is a leaf. Null if it is sealed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Node Open(Node node)
    {
        node = node.Resolved;
        if (Cell.IsSeal(node.Value))
        {
            NeededSealedContent = true;
            return default;
        }

        if (!node.IsLeaf || Signature.Features.Width(node.Type) == 0)
        {
            return node;
        }

        var open = Instantiate(node.Type);
        node.ReferTo(open);
        return open;
    }

    /// <summary>The value of a feature, or null if the node is null or does not bear it.</summary>
    public Node Find(Node node, FeatureId feature) =>
        !node.IsNull && Signature.IsAppropriate(node.Resolved.Type, feature)
            ? Open(node)[Signature.Features.Slot(feature)].Resolved
            : default;

    public Node Find(Node node, ReadOnlySpan<FeatureId> path)
    {
        foreach (var feature in path)
        {
            node = Find(node, feature);
        }

        return node;
    }

    /// <summary>The value of a feature, after inferring the type that introduces it. Null if that fails.</summary>
    public Node Enter(Node node, FeatureId feature)
    {
        var open = Open(node, Signature.Features.Introducer(feature));
        return open.IsNull ? default : open[Signature.Features.Slot(feature)];
    }

    /// <summary>Merges an open node into one whose type is at least as specific.</summary>
    public bool Merge(Node source, Node target, int depth)
    {
        Heap.CheckDepth(depth);
        var header = source.Value;
        source.ReferTo(target);
        for (var slot = 0; slot < Cell.Width(header); slot++)
        {
            if (!Unify(source[slot], target[slot], depth + 1))
            {
                return Clash is not null && FailBelow(Cell.Type(header), slot);
            }
        }

        return true;
    }

    /// <summary>
    /// Gives a sign back what its type says of the features that it has lost at its top. Only a seal makes that fail.
    /// </summary>
    public bool Restore(Node sign)
    {
        sign = sign.Resolved;
        return sign.IsLeaf || Specialize(sign, sign.Type, 0);
    }

    public Node Instantiate(TypeId type) => Heap.Load(Constraints[type].Cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Unify(Node a, Node b, int depth)
    {
        a = a.Resolved;
        b = b.Resolved;
        if (a.Is(b))
        {
            return true;
        }

        int cellA = a.Value, cellB = b.Value;
        if (cellA == cellB && Cell.IsLeaf(cellA))
        {
            a.ReferTo(b);
            return true;
        }

        return UnifyDistinct(a, b, depth);
    }

    private bool UnifyDistinct(Node a, Node b, int depth)
    {
        int cellA = a.Value, cellB = b.Value;
        var meet = Meet(Cell.Type(cellA), Cell.Type(cellB));
        if (meet == TypeId.None)
        {
            return Fail(Cell.Type(cellA), Cell.Type(cellB));
        }

        if (Cell.IsLeaf(cellB))
        {
            b.ReferTo(a);
            if (Cell.IsLeaf(cellA))
            {
                a.Value = Cell.Leaf(meet);
                return true;
            }

            return meet == Cell.Type(cellA) || Specialize(a, meet, depth);
        }

        if (Cell.IsLeaf(cellA))
        {
            a.ReferTo(b);
            return meet == Cell.Type(cellB) || Specialize(b, meet, depth);
        }

        if (Cell.IsSeal(cellA) || Cell.IsSeal(cellB))
        {
            NeededSealedContent = true;
            return false;
        }

        return meet == Cell.Type(cellB) ? Merge(a, b, depth)
            : meet == Cell.Type(cellA) ? Merge(b, a, depth)
            : Specialize(a, meet, depth) && Unify(a, b, depth);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Specialize(Node node, TypeId type, int depth)
    {
        if (Cell.IsSeal(node.Value))
        {
            NeededSealedContent = true;
            return false;
        }

        return Merge(node, Instantiate(type), depth);
    }

    private bool Fail(TypeId a, TypeId b)
    {
        Clash?.Begin(a, b);
        return false;
    }

    private bool FailBelow(TypeId type, int slot)
    {
        Clash!.Path.InsertRange(0, Signature.FeaturesOf(type).Where(f => Signature.Features.Slot(f) == slot));
        return false;
    }
}
