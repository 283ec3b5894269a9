using GrammarGen.Parsing;

namespace GrammarGen.Tag;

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
