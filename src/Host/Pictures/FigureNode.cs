namespace GrammarGen.Host.Pictures;

internal enum NodeStyle
{
    Label,
    Word,

    /// <summary>For what is hardly there: an empty element, an unused type.</summary>
    Faint,
}

/// <summary>A node of a tree that is to be drawn, with the edge that leads to it. Its texts are not escaped.</summary>
internal sealed class FigureNode(string label, IEnumerable<FigureNode> children)
{
    public string Label => label;

    public IReadOnlyList<FigureNode> Children { get; } = [.. children];

    public NodeStyle Style { get; init; }

    /// <summary>The label of the edge.</summary>
    public string? Edge { get; init; }

    public bool IsDashed { get; init; }

    /// <summary>The boxed number of a shared node. Where it is met again, it is a leaf with no label.</summary>
    public int? Tag { get; init; }

    /// <summary>What made the node, such as its rule.</summary>
    public string? Source { get; init; }

    /// <summary>Gives its features. Only a page asks for them.</summary>
    public Func<FeatureStructure>? Structure { get; init; }

    public static FigureNode Word(string form) => new(form, []) { Style = NodeStyle.Word };
}
