using System.Runtime.CompilerServices;
using GrammarGen.Ebl;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Ebl;

/// <summary>
/// Generalises a derivation (Srinivas and Joshi 1995, sections 3.1 and 4). Words give way to their tags and features
/// are forgotten. A modifier with its arguments is starred; a predicative tree, whose foot is a complement, is not.
/// </summary>
internal sealed class Generalizer(TagTables tables, int length)
{
    private readonly EblTuple?[] _words = new EblTuple?[length];
    private readonly List<Span> _phrases = [];
    private readonly List<(TagDerivation Tree, TagDerivation? Head, int Site)> _links = [];

    public HashSet<int> Wordless { get; } = [];

    public IEnumerable<(int Position, int Tree)> Anchors =>
        _links.Select(link => (link.Tree.Use.Position, link.Tree.Number)).Where(use => use.Position >= 0);

    public Pattern.Phrase Generalize(TagDerivation derivation)
    {
        Visit(derivation, null, -1);
        _links.ForEach(link => AddWords(link.Tree, link.Head, link.Site));
        var phrases = new Queue<Span>(
            Enumerable.Reverse(_phrases).OrderBy(phrase => phrase.Start).ThenByDescending(phrase => phrase.End));
        return Bracket(phrases.Dequeue(), phrases) with { Class = "" };
    }

    private static (int Start, int End) Hull((int Start, int End) a, (int Start, int End) b) =>
        a.End == 0 ? b : b.End == 0 ? a : (Math.Min(a.Start, b.Start), Math.Max(a.End, b.End));

    /// <summary>
    /// Notes a tree's link and phrase, and returns the words of all that is in it. What adjoins on the spine of an
    /// auxiliary tree is no part of that tree's phrase, and on a modifier's spine it is linked to what that modifies.
    /// </summary>
    private (int Start, int End) Visit(TagDerivation tree, TagDerivation? head, int site)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _links.Add((tree, head, site));
        (int Start, int End) own = tree.Words.Count == 0
            ? default
            : (tree.Words[0], tree.Words[tree.Words.Count - 1] + 1);
        var all = own;
        foreach (var child in tree.Combined)
        {
            var isOnSpine = child.Kind != TreeKind.Initial && tree.IsOnSpine(child.Site);
            var isLifted = isOnSpine && tree.Kind == TreeKind.Modifier && child.Kind == TreeKind.Modifier;
            var words = isLifted ? Visit(child, head, site) : Visit(child, tree, child.Site);
            (own, all) = (isOnSpine ? own : Hull(own, words), Hull(all, words));
        }

        var side = SideOfFoot(tree);
        if (own.End > 0 && (tree.Kind == TreeKind.Initial || side != 0))
        {
            _phrases.Add(new Span(own.Start, own.End, tree.Kind, $"{tree.Kind} {ClassOf(tree, head, site)} {side}"));
        }

        return all;
    }

    /// <summary>
    /// The category of the node that a tree fills or adjoins at. In a compiled HPSG that is a selector feature or a
    /// rule; what may adjoin there also depends on the head's family.
    /// </summary>
    private string ClassOf(TagDerivation tree, TagDerivation? head, int site) => tables.Typed is null || head is null
        ? tables.Categories[tree.Nodes[0].Label]
        : $"{tables.Categories[head.Nodes[site].Label]} "
            + $"{(tree.Kind == TreeKind.Initial ? -1 : head.Use.Candidate.Category)}";

    /// <summary>-1 if the foot is left of all the tree's other words and arguments, 1 if right, else 0.</summary>
    private static int SideOfFoot(TagDerivation tree)
    {
        var leaves = tree.Nodes.ToArray().Select(node => node.Kind)
            .Where(kind => kind is not (NodeKind.Inner or NodeKind.Empty)).ToList();
        var foot = leaves.IndexOf(NodeKind.Foot);
        return foot < 0 ? 0 : foot == 0 ? -1 : foot == leaves.Count - 1 ? 1 : 0;
    }

    private void AddWords(TagDerivation tree, TagDerivation? head, int site)
    {
        if (tree.Use.Position < 0)
        {
            Wordless.Add(tree.Number);
        }

        foreach (var (node, word) in tree.Leaves.Where(leaf => leaf.Word.Position == tree.Use.Position
            || tree.Nodes[leaf.Node].Kind != NodeKind.Anchor))
        {
            var kind = tree.Nodes[node].Kind;
            var tuple = kind == NodeKind.Anchor
                ? Link(new(WordRole.Anchor, word.Candidate.Category, tree.Number, 0, 0, 0, -1), word.Position, head,
                    tree.Kind == TreeKind.Modifier ? site : -1)
                : Link(new(kind == NodeKind.Word ? WordRole.Word : WordRole.CoAnchor, tree.Nodes[node].Label,
                    tree.Number, 0, 0, 0, -1), word.Position, tree, -1);
            _words[word.Position] = tuple;
        }
    }

    private EblTuple Link(EblTuple tuple, int position, TagDerivation? head, int site)
    {
        if (head is not { Use.Position: >= 0 and var at })
        {
            var none = head is null ? EblTuple.NoHead : EblTuple.AnyHead;
            return tuple with { HeadTag = none, HeadTree = none };
        }

        var alike = _links.Count(link => link.Tree.Number == head.Number
            && link.Tree.Use.Position is >= 0 and var other
            && (at < position ? other >= at && other < position : other <= at && other > position));
        return tuple with
        {
            HeadTag = head.Use.Candidate.Category,
            HeadTree = head.Number,
            Ordinal = site >= 0 ? 0 : Math.Sign(at - position) * alike,
            Site = site,
        };
    }

    private Pattern.Phrase Bracket(
        Span phrase, Queue<Span> inner)
    {
        List<Pattern> parts = [];
        for (var position = phrase.Start; position < phrase.End;)
        {
            if (inner.Count > 0 && inner.Peek().Start == position)
            {
                var next = inner.Dequeue();
                parts.Add(Bracket(next with { End = Math.Min(next.End, phrase.End) }, inner));
                position = next.End;
            }
            else if (_words[position++] is { } word)
            {
                parts.Add(new Pattern.Word(word));
            }
        }

        return new Pattern.Phrase(phrase.Kind, phrase.Class, parts);
    }

    private sealed record Span(int Start, int End, TreeKind Kind, string Class);
}
