using GrammarGen.Types;

namespace GrammarGen.Tables;

/// <summary>The instances that name the nodes of a tree, in the order in which they are tried.</summary>
internal sealed class LabelTable : ITable
{
    public InstanceTable Instances = new();

    public FeatureId[] NamePath = [];

    /// <summary>A meta label has these in place of a name, and wraps the label of a gap in them.</summary>
    public FeatureId Prefix = FeatureId.None, Suffix = FeatureId.None;

    /// <summary>Where a sign keeps its gap, and the part of a label that is matched with a gap.</summary>
    public FeatureId[] GapPath = [], LocalPath = [];

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Instances);
        stream.Array(ref NamePath);
        stream.Value(ref Prefix);
        stream.Value(ref Suffix);
        stream.Array(ref GapPath);
        stream.Array(ref LocalPath);
    }
}
