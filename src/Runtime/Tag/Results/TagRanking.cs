namespace GrammarGen.Tag;

/// <summary>
/// The costs by which readings are ordered, in thousandths. They prefer cheap trees, arguments to adjuncts, and near
/// attachments to far ones.
/// </summary>
internal class TagRanking(TagTables tables)
{
    private const int Adjunction = 1000, PerToken = 100, Silence = 5000;

    public virtual long OfUse(in TreeUse use) => use.Candidate.Anchoring is { Tree: >= 0 } anchoring
        ? tables.Trees.All[anchoring.Tree].Cost + (use.Position < 0 && anchoring.Selection >= 0 ? Silence : 0)
        : 0;

    /// <param name="host">The token that anchors a tree, or -1.</param>
    /// <param name="child">The same for the tree that is substituted or adjoined into it.</param>
    /// <param name="isAdjunction">Which of the two.</param>
    public virtual long OfLink(int host, int child, bool isAdjunction) =>
        (isAdjunction ? Adjunction : 0) + (host < 0 || child < 0 ? 0 : PerToken * Math.Abs(host - child));
}
