using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Tag;

/// <summary>For a TAG that was compiled from HPSG. The HPSG's own tokeniser, morphology and unifier serve it.</summary>
internal sealed class TypedWorkspace(TagTables tables, HpsgParser hpsg)
    : TagWorkspace(tables, new SignStates(tables.Typed!))
{
    private readonly TypedWords _words = new(tables.Typed!);
    private Workspace? _current;
    private long _signBytesBefore;

    protected override long Bytes => _current is null ? 0 : Signs.Bytes + _current.Store.BytesAdded - _signBytesBefore;

    private SignStates Signs => (SignStates)States;

    public override TagForest Run(TagJob job, Func<TagSentence, TagForest> search)
    {
        var inner = new ParseJob(hpsg, job.Input, job.Options, job.Cancellation);
        try
        {
            return inner.Run(Phase.Parsing, workspace => Run(job, inner, workspace, search));
        }
        finally
        {
            _current = null;
            job.Statistics.TasksTried = inner.Statistics.TasksTried;
            job.Statistics.TasksSucceeded = inner.Statistics.TasksSucceeded;
            job.Statistics.TasksRemembered = inner.Statistics.TasksRemembered;
        }
    }

    /// <summary>For each vertex of the HPSG's lattice but the last, the shortest token that starts there.</summary>
    private static List<Token> TokensOf(ParseJob inner, int end)
    {
        var starting = inner.MappedTokens
            .OrderBy(token => token.To)
            .ToLookup(token => token.From, token => token.Token);
        return [.. Enumerable.Range(0, end).Select(vertex => starting[vertex].DefaultIfEmpty(new("", 0, 0)).First())];
    }

    private TagForest Run(TagJob job, ParseJob inner, Workspace workspace, Func<TagSentence, TagForest> search)
    {
        _current = workspace;
        _signBytesBefore = workspace.Store.BytesAdded;
        var (words, end) = hpsg.Words(inner, workspace);
        job.Tokens = TokensOf(inner, end);

        // The caller's words, with their choices of trees, hold only if the HPSG has found as many.
        if (job.Words.Count != end)
        {
            job.Words = [.. job.Tokens.Select(token => new TagToken(token.Form))];
        }

        job.Hpsg = new HpsgMapping(inner, words);
        job.Statistics.AddTime(Phase.Words, Budget.Lap());

        var families = words.ConvertAll(word => _words.FamilyOf(word.Word, workspace));
        var sentence = new TypedSentence(job, families, workspace, Signs);
        Signs.Begin(workspace, Precision.Sealed);
        var forest = search(sentence);
        if (Signs.IsUndecided)
        {
            Signs.Begin(workspace, Precision.Exact);
            forest = search(sentence);
        }

        return forest;
    }
}
