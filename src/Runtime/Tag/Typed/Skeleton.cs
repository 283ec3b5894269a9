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

    private readonly SkeletonPart[] _signs;

    /// <summary>Reads signs that lie in the heap.</summary>
    public Skeleton(GrammarTables tables, SelectorTable selectors, Unifier unifier, params Node[] signs)
    {
        var reader = new SkeletonReader(tables, selectors, unifier);
        _signs = Array.ConvertAll(signs, reader.Read);
        IsTooLong = reader.IsTooLong;

        var text = new StringBuilder();
        List<SkeletonPart> tags = [];
        foreach (var sign in _signs)
        {
            text.Append(text.Length > 0 ? " * " : "");
            sign.Write(text, tables.Signature, tags);
        }

        Text = text.ToString();
    }

    /// <summary>
    /// In the manner of TDL, with each path cut to its last feature. Equal texts are equal skeletons.
    /// </summary>
    public string Text { get; }

    public bool IsTooLong { get; }

    /// <summary>Whether it is of two signs: the top of a trunk, and its foot.</summary>
    public bool HasFoot => _signs.Length > 1;

    /// <summary>The name of a path: its last feature, or for a difference list the one before.</summary>
    public static string NameOf(FeatureId[] path, Signature signature)
    {
        var last = signature.Features.Name(path[path.Length - 1]);
        return last == "LIST" && path.Length > 1 ? signature.Features.Name(path[path.Length - 2]) : last;
    }

    /// <summary>A sign's value for a selector feature or, after those, for another raised feature.</summary>
    public SkeletonPart Value(int sign, int feature) => _signs[sign].Parts[feature];

    /// <summary>Unifies signs in the heap with what this says of them.</summary>
    public bool Impose(Unifier unifier, params Node[] signs)
    {
        Dictionary<SkeletonPart, Node> places = [];
        return Enumerable.Range(0, _signs.Length).All(sign => _signs[sign].Impose(unifier, signs[sign], places));
    }

    public override string ToString() => Text;
}
