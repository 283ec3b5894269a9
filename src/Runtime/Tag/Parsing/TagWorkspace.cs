using GrammarGen.Generated;
using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>All that one thread needs to parse with a TAG. What it remembers changes no result.</summary>
internal sealed class TagWorkspace
{
    private const long BytesKept = 128L << 20;

    public TagWorkspace(TagTables tables, FeatureTest? generated)
    {
        Features = new TreeFeatures(tables, generated);
        Selector = new TreeSelector(tables, Features);
        Budget = new Budget(() => Remembered + Chart!.Bytes);
        Chart = new TagChart(tables, Features, Budget);
    }

    public TreeFeatures Features { get; }

    public TreeSelector Selector { get; }

    public Budget Budget { get; }

    public TagChart Chart { get; }

    /// <summary>Whether it has learned so much that it should make way for a new one.</summary>
    public bool IsFull => Remembered > BytesKept;

    private long Remembered => Features.Bytes + Selector.Bytes;
}
