namespace GrammarGen;

/// <summary>
/// A phrase-structure tree. It has a node for each node of the derivation, and the words as its leaves.
/// </summary>
public sealed class LabelledTree
{
    internal LabelledTree(string label, IReadOnlyList<LabelledTree> children) => (Label, Children) = (label, children);

    /// <summary>The first label of the grammar that fits, or else the rule's name; at a leaf, the word.</summary>
    public string Label { get; }

    /// <summary>The children; none at a leaf.</summary>
    public IReadOnlyList<LabelledTree> Children { get; }

    /// <summary>The tree in brackets, on one line.</summary>
    public override string ToString() => Bracketing.Write(this, node => node.Label, node => node.Children);
}
