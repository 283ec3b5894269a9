using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Tag;

/// <summary>For a TAG that was compiled from HPSG. The HPSG's own tokeniser, morphology and unifier serve it.</summary>
internal sealed class TypedWorkspace(
    TagTables tables, HpsgParser hpsg) : TagWorkspace(tables, new SignStates(tables.Typed!))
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
            (job.Statistics.TasksTried, job.Statistics.TasksSucceeded, job.Statistics.TasksRemembered) =
                (inner.Statistics.TasksTried, inner.Statistics.TasksSucceeded, inner.Statistics.TasksRemembered);
        }
    }

    private TagForest Run(TagJob job, ParseJob inner, Workspace workspace, Func<TagSentence, TagForest> search)
    {
        (_current, _signBytesBefore) = (workspace, workspace.Store.BytesAdded);
        var (words, end) = hpsg.Words(inner, workspace);
        var starting = inner.MappedTokens.OrderBy(token => token.To)
            .ToLookup(token => token.From, token => token.Token);
        job.Tokens =
            [.. Enumerable.Range(0, end).Select(vertex => starting[vertex].DefaultIfEmpty(new("", 0, 0)).First())];
        job.Words = job.Words.Count == end ? job.Words : [.. job.Tokens.Select(token => new TagToken(token.Form))];
        job.Hpsg = new HpsgMapping(inner, words);
        job.Statistics.AddTime(Phase.Words, Budget.Lap());

        var sentence =
            new TypedSentence(job, words.ConvertAll(word => _words.FamilyOf(word.Word, workspace)), workspace, Signs);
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

/// <summary>The words of an HPSG, each with its family of trees.</summary>
internal sealed class TypedSentence(TagJob job, List<int> families, Workspace workspace, SignStates signs) : TagSentence
{
    public override int Length => job.Tokens.Count;

    private List<ChartWord> Words => job.Hpsg!.Words;

    public override string FormAt(int position) => job.Words[position].Form;

    public override List<TreeUse> At(int position, bool[]? only = null)
    {
        var trees = job.Tables.Trees;
        if (position < 0)
        {
            return [.. trees.Unanchored.Where(tree => only?[tree] != false)
                .Select(tree => new TreeUse(new(new(tree, -1, 0), -1, -1, signs.Of(SignId.None)), -1))];
        }

        List<TreeUse> uses = [];
        var allowed = trees.Named(job.Words[position].Trees);
        for (var word = 0; word < Words.Count; word++)
        {
            var (state, length) = (TreeStates.Failure, Words[word].To - position);
            foreach (var tree in Words[word].From == position ? trees.Families[families[word]] : default)
            {
                if (only?[tree] != false && allowed?.Contains(tree) != false)
                {
                    state = state >= 0 ? state : signs.Of(workspace.Applier.SignOf(Words[word].Word, signs.Precision));
                    uses.Add(
                        new TreeUse(new Candidate(new(tree, -1, 0), word, families[word], state), position, length));
                }
            }
        }

        return uses;
    }
}
