using GrammarGen.Lexicon;
using GrammarGen.Parsing;
using GrammarGen.Signs;

namespace GrammarGen.Tag;

/// <summary>The words of an HPSG, each with its family of trees.</summary>
internal sealed class TypedSentence(TagJob job, List<int> families, Workspace workspace, SignStates signs) : TagSentence
{
    public override int Length => job.Tokens.Count;

    private List<ChartWord> Words => job.Hpsg!.Words;

    public override string FormAt(int position) => job.Words[position].Form;

    public override List<TreeUse> At(int position, bool[]? only = null)
    {
        if (position < 0)
        {
            return [.. job.Tables.Trees.Unanchored.Where(tree => only?[tree] != false).Select(Unanchored)];
        }

        List<TreeUse> uses = [];
        var allowed = job.Tables.Trees.Named(job.Words[position].Trees);
        for (var word = 0; word < Words.Count; word++)
        {
            if (Words[word].From != position)
            {
                continue;
            }

            // A word whose trees are all left out needs no sign.
            int? state = null;
            foreach (var tree in job.Tables.Trees.Families[families[word]])
            {
                if (only?[tree] != false && allowed?.Contains(tree) != false)
                {
                    state ??= signs.Of(workspace.Applier.SignOf(Words[word].Word, signs.Precision));
                    var candidate = new Candidate(Anchoring.Bare(tree), word, families[word], state.Value);
                    uses.Add(new TreeUse(candidate, position, Words[word].To - position));
                }
            }
        }

        return uses;
    }

    private TreeUse Unanchored(int tree) =>
        new(new Candidate(Anchoring.Bare(tree), Lemma: -1, Category: -1, signs.Of(SignId.None)), Position: -1);
}
