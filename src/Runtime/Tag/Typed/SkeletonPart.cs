using System.Text;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Tag;

internal enum PartKind
{
    /// <summary>Nothing is known of it but, perhaps, what it is shared with.</summary>
    Open,
    Null,

    /// <summary>Its parts are its first item and its rest.</summary>
    Cons,

    /// <summary>Its parts are the values of the raised features.</summary>
    Sign,

    /// <summary>The value of a raised feature that is no selector. Only its type is kept.</summary>
    Typed,
}

/// <summary>A node of a <see cref="Skeleton"/>, with the path to it from the part above.</summary>
internal sealed class SkeletonPart(FeatureId[] path, PartKind kind, TypeId type = TypeId.Top)
{
    /// <summary>The part that was first read at this node, if another was.</summary>
    public SkeletonPart? Same { get; init; }

    public bool IsShared { get; set; }

    public SkeletonPart[] Parts { get; set; } = [];

    public PartKind Kind => Same?.Kind ?? kind;

    public TypeId Type => Same?.Type ?? type;

    private FeatureId[] Path => path;

    private bool SaysNothing => Same is null && !IsShared && kind is PartKind.Open or PartKind.Sign
        && Array.TrueForAll(Parts, part => part.SaysNothing);

    /// <summary>Whether the two are one value in every sign: one node, or lists of the same items.</summary>
    public bool IsSameAs(SkeletonPart other)
    {
        var (a, b) = (Same ?? this, other.Same ?? other);
        return a == b || (a.Kind, b.Kind) switch
        {
            (PartKind.Null, PartKind.Null) => true,
            (PartKind.Cons, PartKind.Cons) => a.Parts[0].IsSameAs(b.Parts[0]) && a.Parts[1].IsSameAs(b.Parts[1]),
            _ => false,
        };
    }

    /// <summary>Unifies this into the node at its path, and notes that node for the parts that share it.</summary>
    public bool Impose(Unifier unifier, Node parent, Dictionary<SkeletonPart, Node> places)
    {
        if (SaysNothing)
        {
            return true;
        }

        var node = places[this] = path.Aggregate(parent, (at, step) => at.IsNull ? at : unifier.Enter(at, step));
        if (node.IsNull)
        {
            return false;
        }

        if (Same is not null)
        {
            return unifier.Unify(places[Same], node);
        }

        // Entering the first item makes a list non-empty, even if nothing is said of that item.
        return unifier.Refine(node, type)
            && (kind != PartKind.Cons || !unifier.Enter(node, Parts[0].Path[0]).IsNull)
            && Array.TrueForAll(Parts, part => part.Impose(unifier, node, places));
    }

    /// <summary>A shared part joins the tags when it is first written, and is known by its place among them.</summary>
    public void Write(StringBuilder text, Signature signature, List<SkeletonPart> tags)
    {
        if (Same is not null)
        {
            text.Append('#').Append(tags.IndexOf(Same) + 1);
            return;
        }

        if (IsShared)
        {
            tags.Add(this);
            text.Append('#').Append(tags.Count);
            if (kind == PartKind.Open)
            {
                return;
            }

            text.Append(" & ");
        }

        switch (kind)
        {
            case PartKind.Cons:
                WriteList(text, signature, tags);
                break;
            case PartKind.Sign:
                WriteSign(text, signature, tags);
                break;
            case PartKind.Null:
                text.Append("< >");
                break;
            case PartKind.Open:
                text.Append("[ ]");
                break;
            case PartKind.Typed:
                text.Append(signature.Name(type));
                break;
        }
    }

    private void WriteSign(StringBuilder text, Signature signature, List<SkeletonPart> tags)
    {
        var separator = " ";
        text.Append('[');
        foreach (var part in Parts.Where(part => !part.SaysNothing))
        {
            text.Append(separator).Append(Skeleton.NameOf(part.Path, signature)).Append(' ');
            part.Write(text, signature, tags);
            separator = ", ";
        }

        text.Append(" ]");
    }

    private void WriteList(StringBuilder text, Signature signature, List<SkeletonPart> tags)
    {
        Parts[0].Write(text.Append("< "), signature, tags);
        var rest = Parts[1];
        for (; rest is { Kind: PartKind.Cons, Same: null, IsShared: false }; rest = rest.Parts[1])
        {
            rest.Parts[0].Write(text.Append(", "), signature, tags);
        }

        if (rest.Kind != PartKind.Null && !rest.SaysNothing)
        {
            rest.Write(text.Append(" . "), signature, tags);
        }

        text.Append(rest.SaysNothing ? ", ... >" : " >");
    }
}
