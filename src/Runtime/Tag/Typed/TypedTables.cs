using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Tag;

/// <summary>The paths in a sign that are raised across domination links.</summary>
internal sealed class SelectorTable : ITable
{
    /// <summary>The selector features. Their values are lists.</summary>
    public FeatureId[][] Lists = [];

    /// <summary>Other features, of which the type is raised.</summary>
    public FeatureId[][] Raised = [];

    /// <summary>The type of the empty list.</summary>
    public TypeId Null = TypeId.None;

    public void Transfer(TableStream stream)
    {
        stream.Arrays(ref Lists);
        stream.Arrays(ref Raised);
        stream.Value(ref Null);
    }
}

/// <summary>The effect of a move in a tree that was compiled from HPSG.</summary>
/// <param name="Rule">The schema that the move works on.</param>
/// <param name="Bit">That rule's bit in <see cref="TypedTables.Kept"/>, or -1.</param>
/// <param name="Trunk">The daughter that the tree has so far, or -1.</param>
/// <param name="Daughter">The one that the move attaches, or -1.</param>
/// <param name="IsLast">1 if the rule then has all its daughters.</param>
internal readonly record struct SchemaStep(int Rule, int Bit, int Trunk, int Daughter, int IsLast);

/// <summary>
/// What a TAG that was compiled from HPSG has in place of features and a lexicon. Each inner node is an instance of a
/// schema, with that rule's typed feature structure, and each anchor is a word of the HPSG.
/// </summary>
internal sealed class TypedTables : ITable
{
    public GrammarTables Hpsg = new();

    public SelectorTable Selectors = new();

    /// <summary>For each node of each tree, its rule, or -1.</summary>
    public int[] RuleOfNode = [];

    public SchemaStep[] Steps = [];

    /// <summary>
    /// For the end of an auxiliary tree: the rules that would extend it, and so are not for its host.
    /// </summary>
    public ulong[] Kept = [];

    /// <summary>The <see cref="Skeleton"/> of each class of words, and the family that such a word anchors.</summary>
    public StringTable Skeletons = new();

    public int[] Families = [];

    /// <summary>A line for each tree, by which a stored transducer knows it. Two trees may have the same.</summary>
    public string Shapes = "";

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Hpsg);
        stream.Table(ref Selectors);
        stream.Array(ref RuleOfNode);
        stream.Array(ref Steps);
        stream.Array(ref Kept);
        stream.Table(ref Skeletons);
        stream.Array(ref Families);
        stream.Text(ref Shapes);
    }
}
