namespace GrammarGen.Unification;

/// <summary>
/// A finished feature structure: contiguous cells, the root first, laid out depth-first by the <see cref="Copier"/>.
/// Structures with the same nodes therefore have the same cells.
/// </summary>
internal readonly struct Structure(Node root, int length)
{
    public Node Root { get; } = root;

    public int Length { get; } = length;

    public bool IsNull => Root.IsNull;

    public ReadOnlySpan<int> Cells => Root.Span(Length);
}
