using System.Text;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Tag;

/// <summary>
/// What crosses a domination link of one or two signs: their selector features, the types of the other raised features,
/// the same for the signs that they select, and what is shared among all that. It subsumes the signs.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>No real valence list is longer, so a list that is shows a projection without end.</summary>
    public const int MaxItems = 8;

    private readonly Part[] _signs;

    /// <summary>Reads signs that lie in the heap.</summary>
    public Skeleton(GrammarTables tables, SelectorTable selectors, Unifier unifier, params Node[] signs)
    {
        var reader = new Reader(tables, selectors, unifier);
        _signs = Array.ConvertAll(signs, sign => reader.Sign([], sign, isSelected: false));
        IsTooLong = reader.IsTooLong;
        var (text, tags) = (new StringBuilder(), new List<Part>());
        Array.ForEach(_signs, sign => sign.Write(text.Append(text.Length > 0 ? " * " : ""), tables.Signature, tags));
        Text = text.ToString();
    }

    /// <summary>
    /// In the manner of TDL, with each path cut to its last feature. Equal texts are equal skeletons.
    /// </summary>
    public string Text { get; }

    public bool IsTooLong { get; }

    public int SignCount => _signs.Length;

    /// <summary>The name of a path: its last feature, or for a difference list the one before.</summary>
    public static string NameOf(FeatureId[] path, Signature signature) =>
        signature.Features.Name(path[path.Length - 1]) is var last && last == "LIST" && path.Length > 1
            ? signature.Features.Name(path[path.Length - 2])
            : last;

    /// <summary>A sign's value for a selector feature or, after those, for another raised feature.</summary>
    public Part Value(int sign, int feature) => _signs[sign].Parts[feature];

    /// <summary>Unifies signs in the heap with what this says of them.</summary>
    public bool Impose(Unifier unifier, params Node[] signs)
    {
        Dictionary<Part, Node> places = [];
        return Enumerable.Range(0, _signs.Length).All(sign => _signs[sign].Impose(unifier, signs[sign], places));
    }

    public override string ToString() => Text;

    private sealed class Reader(GrammarTables tables, SelectorTable selectors, Unifier unifier)
    {
        private readonly Dictionary<nint, Part> _seen = [];

        public bool IsTooLong { get; private set; }

        public Part Sign(FeatureId[] path, Node sign, bool isSelected) =>
            Once(path, isSelected ? sign : default, PartKind.Sign, () =>
            [
                .. selectors.Lists.Select(list => Below(sign, list, (rest, node) => List(rest, node, isSelected, 0))),
                .. selectors.Raised.Select(other =>
                    Below(sign, other, (rest, node) => Once(rest, node, PartKind.Typed))),
            ]);

        /// <summary>
        /// What is selected may be a part of a sign, such as its SYNSEM, which has only the end of a path.
        /// </summary>
        private Part Below(Node sign, FeatureId[] path, Func<FeatureId[], Node, Part> read)
        {
            FeatureId[] rest =
                [.. path.SkipWhile(feature => !tables.Signature.IsAppropriate(sign.Resolved.Type, feature))];
            return rest.Length > 0 && unifier.Find(sign, rest) is { IsNull: false } value
                ? read(rest, value)
                : new Part(path, PartKind.Open);
        }

        private Part List(FeatureId[] path, Node list, bool isSelected, int length)
        {
            var (first, rest) = (tables.Lists.First, tables.Lists.Rest);
            if (selectors.Null != TypeId.None && tables.Signature.Types.Subsumes(selectors.Null, list.Resolved.Type))
            {
                return new Part(path, PartKind.Null, selectors.Null);
            }

            var item = unifier.Find(list, rest).IsNull ? default : unifier.Find(list, first);
            IsTooLong |= !item.IsNull && length == MaxItems;
            return item.IsNull || length == MaxItems
                ? Once(path, list, PartKind.Open)
                : Once(path, list, PartKind.Cons, () =>
            [
                isSelected ? Once([first], item, PartKind.Open) : Sign([first], item, isSelected: true),
                List([rest], unifier.Find(list, rest), isSelected, length + 1),
            ]);
        }

        private Part Once(FeatureId[] path, Node node, PartKind kind, Func<Part[]>? parts = null)
        {
            node = node.IsNull ? node : unifier.Open(node);
            if (!node.IsNull && _seen.TryGetValue(node.Address, out var first))
            {
                first.IsShared = true;
                return new Part(path, kind) { Same = first };
            }

            var type = kind != PartKind.Typed ? TypeId.Top
                : tables.Signature.Types.IsString(node.Type) ? tables.Signature.Types.StringType
                : node.Type;
            var part = _seen[node.Address] = new Part(path, kind, type);
            part.Parts = parts?.Invoke() ?? [];
            return part;
        }
    }
}
