using GrammarGen.Ebl;
using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>All that one thread needs to parse with a TAG. What it remembers changes no result.</summary>
internal abstract class TagWorkspace
{
    private const long BytesKept = 128L << 20;

    protected TagWorkspace(TagTables tables, TreeStates states)
    {
        States = states;
        Budget = new Budget(() => Bytes + Chart!.Bytes + Stapler!.Bytes, () => Chart!.ItemCount + Stapler!.ItemCount);
        Chart = new TagChart(tables, states, Budget);
        Stapler = new Stapler(tables, states, Budget);
    }

    public TreeStates States { get; }

    public Budget Budget { get; }

    public TagChart Chart { get; }

    public Stapler Stapler { get; }

    /// <summary>Null until a transducer is first used.</summary>
    public LookUp? LookUp { get; set; }

    /// <summary>Whether it has learned so much that it should make way for a new one.</summary>
    public bool IsFull => Bytes > BytesKept;

    protected abstract long Bytes { get; }

    /// <summary>Looks the words up, and hands them to a search, which may be asked more than once.</summary>
    /// <exception cref="ParseLimitException">A word is unknown, or a limit is passed.</exception>
    public abstract TagForest Run(TagJob job, Func<TagSentence, TagForest> search);
}
