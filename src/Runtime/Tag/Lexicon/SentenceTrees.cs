using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>The trees of a sentence's words, less those whose other words are missing or that have no room.</summary>
internal sealed class SentenceTrees : TagSentence
{
    private readonly TagTables _tables;
    private readonly TreeSelector _selector;
    private readonly TreeFeatures _features;
    private readonly IReadOnlyList<TagToken> _tokens;

    /// <exception cref="ParseLimitException">A word or a tag is unknown.</exception>
    public SentenceTrees(TagJob job, TreeSelector selector, TreeFeatures features)
    {
        _tables = job.Tables;
        _selector = selector;
        _features = features;
        _tokens = job.Words;
        Words = new WordTrees[_tokens.Count];
        for (var i = 0; i < Words.Length; i++)
        {
            Words[i] = selector.Select(_tokens[i].Form, TagOf(i, job.Tokens[i]), i == 0);
        }

        if (Array.Exists(Words, word => !word.IsKnown))
        {
            var unknown = job.Tokens.Select((token, i) => (token, i)).Where(at => !Words[at.i].IsKnown);
            throw new ParseLimitException(ParseError.UnknownWords([.. unknown]));
        }
    }

    private WordTrees[] Words { get; }

    private HashSet<int> Lemmas =>
        field ??= [.. Words.SelectMany(word => word.Analyses).Select(analysis => analysis.Lemma)];

    public override string FormAt(int position) => _tokens[position].Form;

    public override int Length => Words.Length;

    public override List<TreeUse> At(int position, bool[]? only = null)
    {
        List<TreeUse> uses = [];
        var allowed = position < 0 ? null : _tables.Trees.Named(_tokens[position].Trees);
        Add(position < 0 ? _selector.Wordless : _selector.TreesOf(Words[position], only));
        if (position >= 0 && Array.FindAll(Words[position].Partial, HasLemmas) is { Length: > 0 } complete)
        {
            Add(_selector.Anchor(complete, only));
        }

        return uses;

        void Add(Candidate[] candidates)
        {
            foreach (var candidate in candidates)
            {
                var tree = candidate.Anchoring.Tree;
                if (only?[tree] != false && allowed?.Contains(tree) != false && Fits(candidate, position))
                {
                    uses.Add(new TreeUse(candidate, position));
                }
            }
        }
    }

    public override IEnumerable<Leaf> LeavesAt(int position)
    {
        if (Words[position].TreeWord is >= 0 and var word)
        {
            var candidate = new Candidate(Anchoring.Bare(-1), Lemma: -1, Category: -1, State: 0);
            yield return new Leaf(new(SymbolKind.Word, word), new TreeUse(candidate, position));
        }

        foreach (var (lemma, tag, equations) in Words[position].Analyses)
        {
            if (_tables.Lexicon.IsCoAnchor[lemma] && _features.OfNode(equations, lemma) is >= 0 and var state)
            {
                foreach (var category in _tables.Lexicon.TagCategories[tag].ToArray())
                {
                    var candidate = new Candidate(new(-1, -1, equations), lemma, category, state);
                    yield return new Leaf(new(SymbolKind.CoAnchor, category), new TreeUse(candidate, position));
                }
            }
        }
    }

    public override int StartOf(in Move first) => _features.Free(_tables.Moves.Effects[first.Effect][0]);

    /// <summary>-1 for a word without a tag.</summary>
    private int TagOf(int position, Token place)
    {
        if (_tokens[position].Tag is not { } tag)
        {
            return -1;
        }

        var number = _tables.Lexicon.Tags.IndexOf(tag);
        if (number < 0)
        {
            var message = $"the grammar has no tag \"{tag}\" (token {position + 1})";
            throw new ParseLimitException(new ParseError(ParseErrorKind.UnknownWord, message, [place]));
        }

        return number;
    }

    private bool HasLemmas(WordEntry entry)
    {
        foreach (var lemma in _tables.Lexicon.Lists[_tables.Lexicon.Selections[entry.Selection].CoAnchors])
        {
            if (!Lemmas.Contains(lemma))
            {
                return false;
            }
        }

        return true;
    }

    private static bool Has(WordTrees word, int lemma) =>
        Array.Exists(word.Analyses, analysis => analysis.Lemma == lemma);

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
                while (next < Words.Length
                    && !(lemma < 0 ? Words[next].TreeWord == node.Label : Has(Words[next], lemma)))
                {
                    next++;
                }

                next++;
            }
            else if (node.Kind == NodeKind.Anchor && position >= 0)
            {
                if (next > position)
                {
                    return false;
                }

                next = position + 1;
            }
        }

        return next <= Words.Length;
    }
}
