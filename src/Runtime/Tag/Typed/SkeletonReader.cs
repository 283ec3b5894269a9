using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Tag;

/// <summary>Reads the parts of one <see cref="Skeleton"/> off signs in the heap. They must have no seals.</summary>
internal sealed class SkeletonReader(GrammarTables tables, SelectorTable selectors, Unifier unifier)
{
    // By the address of their nodes, which is how sharing is found.
    private readonly Dictionary<nint, SkeletonPart> _seen = [];

    /// <summary>Whether a list was cut off at <see cref="Skeleton.MaxItems"/>.</summary>
    public bool IsTooLong { get; private set; }

    public SkeletonPart Read(Node sign) => new([], PartKind.Sign) { Parts = Values(sign, isSelected: false) };

    /// <summary>The selector features of a sign, and then the other raised ones.</summary>
    private SkeletonPart[] Values(Node sign, bool isSelected) =>
    [
        .. selectors.Lists.Select(path => Below(sign, path, (rest, list) => List(rest, list, isSelected, 0))),
        .. selectors.Raised.Select(path => Below(sign, path, (rest, value) => Once(rest, value, PartKind.Typed))),
    ];

    /// <summary>What is selected may be a part of a sign, such as its SYNSEM, which has only a path's end.</summary>
    private SkeletonPart Below(Node sign, FeatureId[] path, Func<FeatureId[], Node, SkeletonPart> read)
    {
        var type = sign.Resolved.Type;
        FeatureId[] rest = [.. path.SkipWhile(feature => !tables.Signature.IsAppropriate(type, feature))];
        return rest.Length > 0 && unifier.Find(sign, rest) is { IsNull: false } value
            ? read(rest, value)
            : new SkeletonPart(path, PartKind.Open);
    }

    private SkeletonPart List(FeatureId[] path, Node list, bool isOfSelected, int length)
    {
        if (selectors.Null != TypeId.None && tables.Signature.Types.Subsumes(selectors.Null, list.Resolved.Type))
        {
            return new SkeletonPart(path, PartKind.Null, selectors.Null);
        }

        var (first, rest) = (tables.Lists.First, tables.Lists.Rest);
        var item = unifier.Find(list, rest).IsNull ? default : unifier.Find(list, first);
        if (item.IsNull || length == Skeleton.MaxItems)
        {
            IsTooLong |= !item.IsNull;
            return Once(path, list, PartKind.Open);
        }

        return Once(path, list, PartKind.Cons, () =>
            [Item(item, isOfSelected), List([rest], unifier.Find(list, rest), isOfSelected, length + 1)]);
    }

    /// <summary>A skeleton goes one sign deep: of what a selected sign selects in turn, it has only sharing.</summary>
    private SkeletonPart Item(Node item, bool isOfSelected) => isOfSelected
        ? Once([tables.Lists.First], item, PartKind.Open)
        : Once([tables.Lists.First], item, PartKind.Sign, () => Values(item, isSelected: true));

    /// <summary>A part for a node; if the node has been read before, one that only points to the first.</summary>
    private SkeletonPart Once(FeatureId[] path, Node node, PartKind kind, Func<SkeletonPart[]>? parts = null)
    {
        node = unifier.Open(node);
        if (_seen.TryGetValue(node.Address, out var first))
        {
            first.IsShared = true;
            return new SkeletonPart(path, kind) { Same = first };
        }

        var part = new SkeletonPart(path, kind, kind == PartKind.Typed ? RaisedType(node) : TypeId.Top);
        _seen[node.Address] = part;
        part.Parts = parts?.Invoke() ?? [];
        return part;
    }

    /// <summary>All strings count as one, or each would make a class of words.</summary>
    private TypeId RaisedType(Node node) =>
        tables.Signature.Types.IsString(node.Type) ? tables.Signature.Types.StringType : node.Type;
}
