using System.Runtime.CompilerServices;
using GrammarGen.Ebl;
using GrammarGen.Parsing;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Ebl;

/// <summary>
/// Generalises a derivation (Srinivas and Joshi 1995, sections 3.1 and 4). Words give way to their tags and features
/// are forgotten. A modifier with its arguments is starred; a predicative tree, whose foot is a complement, is not.
/// </summary>
internal sealed class Generalizer
{
    private readonly TagTables _tables;
    private readonly IReadOnlyList<Token> _tokens;
    private readonly EblTuple?[] _words;
    private readonly List<Bracket> _phrases = [];
    private readonly List<(TagDerivation Tree, TagDerivation? Head, int Site)> _links = [];

    private Generalizer(TagTables tables, IReadOnlyList<Token> tokens)
    {
        (_tables, _tokens) = (tables, tokens);
        _words = new EblTuple?[tokens.Count];
    }

    // A walk that has run out of stack leaves links behind, so the second try needs a new generalizer.
    public static GeneralizedParse Generalize(TagDerivation root, IReadOnlyList<Token> tokens, TagTables tables) =>
        LargeStack.IfNeeded(() => new Generalizer(tables, tokens).Generalize(root));

    private GeneralizedParse Generalize(TagDerivation root)
    {
        Visit(root, null, -1);
        List<(string, int)> anchors = [];
        HashSet<int> wordless = [];
        foreach (var (tree, head, site) in _links)
        {
            AddWords(tree, head, site);
            if (tree.Anchor is { } position)
            {
                anchors.Add((NormalForm.Lower(_tokens[position].Form), tree.Number));
            }
            else
            {
                wordless.Add(tree.Number);
            }
        }

        // A phrase is noted after those in it, and must come before them even where it has the same words.
        var phrases = new Queue<Bracket>(
            Enumerable.Reverse(_phrases).OrderBy(phrase => phrase.Start).ThenByDescending(phrase => phrase.End));
        var sentence = PhraseOf(phrases.Dequeue(), phrases) with { Class = Pattern.SentenceClass };
        return new GeneralizedParse(sentence, anchors, wordless);
    }

    /// <summary>
    /// Notes a tree's link and phrase, and returns the words of all that is in it. What adjoins on the spine of an
    /// auxiliary tree is no part of that tree's phrase, and on a modifier's spine it is linked to what that modifies.
    /// </summary>
    private Stretch Visit(TagDerivation tree, TagDerivation? head, int site)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        _links.Add((tree, head, site));
        var own = tree.Words is [] ? default : new Stretch(tree.Words[0], tree.Words[tree.Words.Count - 1] + 1);
        var all = own;
        foreach (var child in tree.Combined)
        {
            var isOnSpine = child.Kind != TreeKind.Initial && tree.IsOnSpine(child.Site);
            var isLifted = isOnSpine && tree.Kind == TreeKind.Modifier && child.Kind == TreeKind.Modifier;
            var words = isLifted ? Visit(child, head, site) : Visit(child, tree, child.Site);
            all = all.Hull(words);
            if (!isOnSpine)
            {
                own = own.Hull(words);
            }
        }

        // An auxiliary tree with words on both sides of its foot makes no phrase.
        var side = SideOfFoot(tree);
        if (!own.IsEmpty && (tree.Kind == TreeKind.Initial || side != 0))
        {
            _phrases.Add(new Bracket(own.Start, own.End, tree.Kind, $"{tree.Kind} {ClassOf(tree, head, site)} {side}"));
        }

        return all;
    }

    /// <summary>
    /// The category of the node that a tree fills or adjoins at. In a compiled HPSG that is a selector feature or a
    /// rule; what may adjoin there also depends on the head's family.
    /// </summary>
    private string ClassOf(TagDerivation tree, TagDerivation? head, int site)
    {
        if (_tables.Typed is null || head is null)
        {
            return _tables.Categories[tree.Nodes[0].Label];
        }

        var family = tree.Kind == TreeKind.Initial ? -1 : head.Use.Candidate.Category;
        return $"{_tables.Categories[head.Nodes[site].Label]} {family}";
    }

    /// <summary>-1 if the foot is left of all the tree's other words and arguments, 1 if right, else 0.</summary>
    private static int SideOfFoot(TagDerivation tree)
    {
        var kinds = tree.Nodes.ToArray().Select(node => node.Kind);
        return kinds.Where(kind => kind is not (NodeKind.Inner or NodeKind.Empty)).ToList() switch
        {
            [NodeKind.Foot, ..] => -1,
            [.., NodeKind.Foot] => 1,
            _ => 0,
        };
    }

    /// <summary>An anchor of several tokens has a tuple at the first. A tree's other words depend on it.</summary>
    private void AddWords(TagDerivation tree, TagDerivation? head, int site)
    {
        foreach (var (number, word) in tree.Leaves)
        {
            var node = tree.Nodes[number];
            if (node.Kind != NodeKind.Anchor)
            {
                var role = node.Kind == NodeKind.Word ? WordRole.Word : WordRole.CoAnchor;
                _words[word.Position] = Link(Headless(role, node.Label, tree), word.Position, tree, -1);
            }
            else if (word.Position == tree.Use.Position)
            {
                var tuple = Headless(WordRole.Anchor, word.Candidate.Category, tree);
                _words[word.Position] = Link(tuple, word.Position, head, tree.Kind == TreeKind.Modifier ? site : -1);
            }
        }
    }

    private static EblTuple Headless(WordRole role, int tag, TagDerivation tree) =>
        new(role, tag, tree.Number, EblTuple.NoHead, EblTuple.NoHead, Ordinal: 0, Site: -1);

    private EblTuple Link(EblTuple tuple, int position, TagDerivation? head, int site)
    {
        if (head is null)
        {
            return tuple;
        }

        if (head.Anchor is not { } at)
        {
            return tuple with { HeadTag = EblTuple.AnyHead, HeadTree = EblTuple.AnyHead };
        }

        return tuple with
        {
            HeadTag = head.Use.Candidate.Category,
            HeadTree = head.Number,
            Ordinal = site >= 0 ? 0 : Ordinal(head.Number, at, position),
            Site = site,
        };
    }

    /// <summary>Counts the uses of the head's tree from a word up to and with its head; leftwards, below 0.</summary>
    private int Ordinal(int tree, int head, int word)
    {
        var uses = _links.Where(link => link.Tree.Number == tree).Select(link => link.Tree.Use.Position);
        return head < word ? -uses.Count(at => at >= head && at < word) : uses.Count(at => at > word && at <= head);
    }

    /// <summary>Takes the phrases that lie in this one from the queue.</summary>
    private Pattern.Phrase PhraseOf(Bracket phrase, Queue<Bracket> inner)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        List<Pattern> parts = [];
        for (var position = phrase.Start; position < phrase.End;)
        {
            if (inner.Count > 0 && inner.Peek().Start == position)
            {
                var next = inner.Dequeue();
                parts.Add(PhraseOf(next with { End = Math.Min(next.End, phrase.End) }, inner));
                position = next.End;
            }
            else if (_words[position++] is { } word)
            {
                parts.Add(new Pattern.Word(word));
            }
        }

        return new Pattern.Phrase(phrase.Kind, phrase.Class, parts);
    }

    /// <summary>The tokens from one up to another. The default has none.</summary>
    private readonly record struct Stretch(int Start, int End)
    {
        public bool IsEmpty => End == 0;

        public Stretch Hull(Stretch other)
        {
            if (IsEmpty || other.IsEmpty)
            {
                return IsEmpty ? other : this;
            }

            return new Stretch(Math.Min(Start, other.Start), Math.Max(End, other.End));
        }
    }

    private sealed record Bracket(int Start, int End, TreeKind Kind, string Class);
}
