using GrammarGen.Tag;

namespace GrammarGen.Ebl;

/// <summary>A tree that look-up has given a word, with the tuples that say what it may depend on.</summary>
internal sealed record Assignment(TreeUse Use, List<EblTuple> Tuples);

/// <summary>
/// What look-up gives: for each word, its trees and their links on all paths through the transducer. As a sentence, it
/// is the look-up's restriction of the full parser's trees.
/// </summary>
internal sealed class AlmostParse(
    TagSentence sentence, List<EblTuple>[] tuples, List<Assignment> assignments) : TagSentence
{
    public override int Length => sentence.Length;

    /// <summary>By token, those of co-anchors and fixed words included.</summary>
    public List<EblTuple>[] Tuples => tuples;

    /// <summary>The trees without a word come first, and have no tuples.</summary>
    public List<Assignment> Assignments => assignments;

    public override string FormAt(int position) => sentence.FormAt(position);

    public override List<TreeUse> At(int position, bool[]? only = null) =>
        [.. assignments.Where(assignment => assignment.Use.Position == position).Select(assignment => assignment.Use)];

    public override IEnumerable<Leaf> LeavesAt(int position) =>
        tuples[position].Exists(tuple => tuple.Role != WordRole.Anchor) ? sentence.LeavesAt(position) : [];

    public override int StartOf(in Move first) => sentence.StartOf(first);
}
