using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>A tree at a place in the sentence, or a word that fills a leaf of one.</summary>
/// <param name="Candidate">For a co-anchor, the tree is -1.</param>
/// <param name="Position">The token, or -1 for a tree that no word selects.</param>
internal readonly record struct TreeUse(Candidate Candidate, int Position);

/// <summary>The trees of a sentence's words, less those whose other words are missing or that have no room.</summary>
internal sealed class SentenceTrees
{
    private readonly TagTables _tables;
    private readonly TreeSelector _selector;
    private readonly IReadOnlyList<TagToken> _tokens;

    /// <exception cref="ParseLimitException">A word or a tag is unknown.</exception>
    public SentenceTrees(TagTables tables, TreeSelector selector, IReadOnlyList<TagToken> tokens, IReadOnlyList<Token> places)
    {
        (_tables, _selector, _tokens) = (tables, selector, tokens);
        Words = new WordTrees[tokens.Count];
        for (var i = 0; i < Words.Length; i++)
        {
            Words[i] = selector.Select(tokens[i].Form, TagOf(i, places[i]), i == 0);
        }

        if (Array.Exists(Words, word => !word.IsKnown))
        {
            throw new ParseLimitException(
                ParseError.UnknownWords([.. places.Select((token, i) => (token, i)).Where(at => !Words[at.i].IsKnown)]));
        }
    }

    public WordTrees[] Words { get; }

    /// <summary>The trees that a token anchors in this sentence; for -1, those that no word selects.</summary>
    public List<Candidate> At(int position)
    {
        var candidates = position < 0
            ? _selector.Wordless
            : Words[position].Candidates.Concat(_selector.Anchor(Words[position].Partial.Where(HasLemmas)));
        var allowed = position < 0 ? null : Allowed(_tokens[position].Trees);
        return [.. candidates.Where(tree => allowed?.Contains(tree.Anchoring.Tree) != false && Fits(tree, position))];
    }

    private int TagOf(int position, Token place) =>
        _tokens[position].Tag is not { } tag ? -1
        : _tables.Lexicon.Tags.IndexOf(tag) is >= 0 and var known ? known
        : throw new ParseLimitException(new ParseError(
            ParseErrorKind.UnknownWord, $"the grammar has no tag \"{tag}\" (token {position + 1})", [place]));

    private HashSet<int>? Allowed(IReadOnlyCollection<string>? names) => names is null
        ? null
        : [.. names.SelectMany(name => _tables.Trees.Named(name)
            ?? throw new ArgumentException($"The grammar has no tree or family '{name}'.", nameof(names)))];

    private bool HasLemmas((FormAnalysis Analysis, int Selection) entry)
    {
        foreach (var lemma in _tables.Lexicon.Lists[_tables.Lexicon.Selections[entry.Selection].CoAnchors])
        {
            if (!Array.Exists(Words, word => Has(word, lemma)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool Has(WordTrees word, int lemma) => Array.Exists(word.Analyses, analysis => analysis.Lemma == lemma);

    /// <summary>Whether there is room on each side, and the tree's words are there in their order.</summary>
    private bool Fits(Candidate candidate, int position)
    {
        var (tree, selection, _) = candidate.Anchoring;
        var move = _tables.Moves.All[_tables.Trees.All[tree].FirstMove];
        if (position >= 0 && (position < move.WordsLeft || Words.Length - position - 1 < move.WordsRight))
        {
            return false;
        }

        var lemmas = selection < 0 ? [] : _tables.Lexicon.Lists[_tables.Lexicon.Selections[selection].CoAnchors];
        var (next, coAnchor) = (0, 0);
        foreach (var node in _tables.Trees.NodesOf(tree))
        {
            if (node.Kind is NodeKind.Word or NodeKind.CoAnchor)
            {
                var lemma = node.Kind == NodeKind.CoAnchor ? lemmas[coAnchor++] : -1;
                while (next < Words.Length && !(lemma < 0 ? Words[next].TreeWord == node.Label : Has(Words[next], lemma)))
                {
                    next++;
                }

                next++;
            }
            else if (node.Kind == NodeKind.Anchor && position >= 0)
            {
                next = next <= position ? position + 1 : int.MaxValue / 2;
            }
        }

        return next <= Words.Length;
    }
}
