namespace GrammarGen.Tag;

/// <summary>The phrase-structure tree that a derivation builds. Its leaves are words and empty elements.</summary>
public sealed class DerivedTree
{
    private readonly Func<IReadOnlyList<KeyValuePair<string, string>>>? _features;

    internal DerivedTree(
        string label, IReadOnlyList<DerivedTree> children,
        Func<IReadOnlyList<KeyValuePair<string, string>>> features) =>
        (Label, Children, _features) = (label, children, features);

    internal DerivedTree(string label, int? position) => (Label, Children, Position) = (label, [], position);

    /// <summary>The category; at a leaf, the word or the name of the empty element.</summary>
    public string Label { get; }

    /// <summary>The children; none at a leaf.</summary>
    public IReadOnlyList<DerivedTree> Children { get; }

    /// <summary>For a word, the position of its token, from 0; else null.</summary>
    public int? Position { get; }

    /// <summary>
    /// The features that have values, top and bottom unified, by path: <c>agr.num</c> may be <c>sing</c>, and
    /// <c>mode</c> may be <c>ind/imp</c>. A feature that only serves to co-index nodes has a number, such as <c>#1</c>.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, string>> Features => field ??= _features?.Invoke() ?? [];

    /// <summary>The tree in brackets, on one line, without features.</summary>
    public override string ToString() => Bracketing.Write(this, node => node.Label, node => node.Children);
}
