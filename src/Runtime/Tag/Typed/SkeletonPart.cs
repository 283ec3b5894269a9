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
    Typed,
}

/// <summary>A node of a <see cref="Skeleton"/>, with the path to it from the part above.</summary>
internal sealed class Part(FeatureId[] path, PartKind kind, TypeId type = TypeId.Top)
{
    /// <summary>The part that was first read at this node, if another was.</summary>
    public Part? Same { get; init; }

    public bool IsShared { get; set; }

    public Part[] Parts { get; set; } = [];

    public PartKind Kind => Same?.Kind ?? kind;

    public TypeId Type => Same?.Type ?? type;

    private FeatureId[] Path => path;

    private bool SaysNothing => Same is null && !IsShared && kind is PartKind.Open or PartKind.Sign
        && Array.TrueForAll(Parts, part => part.SaysNothing);

    /// <summary>Whether the two are one value in every sign: one node, or lists of the same items.</summary>
    public bool IsSameAs(Part other) => (Same ?? this, other.Same ?? other) is var (a, b)
        && (a == b || (a.Kind == b.Kind && (a.Kind == PartKind.Null
            || (a.Kind == PartKind.Cons && a.Parts[0].IsSameAs(b.Parts[0]) && a.Parts[1].IsSameAs(b.Parts[1])))));

    public bool Impose(Unifier unifier, Node parent, Dictionary<Part, Node> places)
    {
        if (SaysNothing)
        {
            return true;
        }

        var node = places[this] = path.Aggregate(parent, (at, step) => at.IsNull ? at : unifier.Enter(at, step));
        return !node.IsNull && (Same is not null
            ? unifier.Unify(places[Same], node)
            : unifier.Refine(node, type) && (kind != PartKind.Cons || !unifier.Enter(node, Parts[0].Path[0]).IsNull)
                && Array.TrueForAll(Parts, part => part.Impose(unifier, node, places)));
    }

    public void Write(StringBuilder text, Signature signature, List<Part> tags)
    {
        if (Same is not null || IsShared)
        {
            tags.AddRange(Same is null ? [this] : []);
            text.Append('#').Append(tags.IndexOf(Same ?? this) + 1);
            if (Same is not null || kind == PartKind.Open)
            {
                return;
            }

            text.Append(" & ");
        }

        if (kind == PartKind.Cons)
        {
            WriteList(text, signature, tags);
        }
        else if (kind == PartKind.Sign)
        {
            WriteSign(text, signature, tags);
        }
        else
        {
            text.Append(kind == PartKind.Null ? "< >" : kind == PartKind.Open ? "[ ]" : signature.Name(type));
        }
    }

    private void WriteSign(StringBuilder text, Signature signature, List<Part> tags)
    {
        var separator = " ";
        text.Append('[');
        foreach (var part in Parts.Where(part => !part.SaysNothing))
        {
            part.Write(
                text.Append(separator).Append(Skeleton.NameOf(part.Path, signature)).Append(' '), signature, tags);
            separator = ", ";
        }

        text.Append(" ]");
    }

    private void WriteList(StringBuilder text, Signature signature, List<Part> tags)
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
