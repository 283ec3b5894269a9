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
        Budget = new Budget(() => Bytes + Chart!.Bytes + Stapler!.Bytes, () => Chart!.Edges + Stapler!.Edges);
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

/// <summary>For a TAG with finite-valued features and a lexicon of its own.</summary>
internal sealed class FlatWorkspace(TagTables tables, TreeFeatures features) : TagWorkspace(tables, features)
{
    private readonly TreeSelector _selector = new(tables, features);

    protected override long Bytes => Features.Bytes + _selector.Bytes;

    private TreeFeatures Features => (TreeFeatures)States;

    public override TagForest Run(TagJob job, Func<TagSentence, TagForest> search)
    {
        if (job.Words.Count > job.Options.MaxTokens)
        {
            throw new ParseLimitException(ParseError.TooLong(job.Words.Count, job.Options.MaxTokens));
        }

        Features.Statistics = job.Statistics;
        var sentence = new SentenceTrees(job, _selector, Features);
        job.Statistics.AddTime(Phase.Words, Budget.Lap());
        return search(sentence);
    }
}
