namespace GrammarGen.Tag;

/// <summary>A tree at a place in the sentence, or a word that fills a leaf of one.</summary>
/// <param name="Candidate">For a co-anchor, the tree is -1.</param>
/// <param name="Position">The token, or -1 for a tree that no word selects.</param>
/// <param name="Length">How many tokens the anchor is.</param>
internal readonly record struct TreeUse(Candidate Candidate, int Position, int Length = 1);

/// <summary>A token as the word of a tree, or as a co-anchor.</summary>
internal readonly record struct Leaf(Symbol Symbol, TreeUse Use);

/// <summary>A sentence after look-up: the trees that its words select.</summary>
internal abstract class TagSentence
{
    public abstract int Length { get; }

    public abstract string FormAt(int position);

    /// <summary>The trees whose anchors start at a token; for -1, those that no word selects.</summary>
    /// <param name="position">The token.</param>
    /// <param name="only">If given, trees for which it is false are left out. Results are remembered under it.</param>
    public abstract List<TreeUse> At(int position, bool[]? only = null);

    public virtual IEnumerable<Leaf> LeavesAt(int position) => [];

    /// <summary>The state in which a shared subtree starts.</summary>
    public virtual int StartOf(in Move first) => TreeStates.Failure;
}
