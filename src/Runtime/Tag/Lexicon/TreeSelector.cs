namespace GrammarGen.Tag;

/// <summary>An anchored tree whose equations hold.</summary>
/// <param name="Anchoring">The tree, its entry and its form.</param>
/// <param name="Lemma">-1 for an unknown word.</param>
/// <param name="Category">That of the anchor.</param>
/// <param name="State">Its features, in the workspace that found it.</param>
internal readonly record struct Candidate(Anchoring Anchoring, int Lemma, int Category, int State);

/// <summary>All that a word can be in a tree.</summary>
/// <param name="Entries">The entries in which it is the only anchor.</param>
/// <param name="Partial">Those that need co-anchors. They are anchored only if a sentence has those.</param>
/// <param name="Analyses">What it offers as a co-anchor.</param>
/// <param name="TreeWord">Its number as a word in trees, or -1.</param>
/// <param name="IsKnown">Whether the grammar has anything for it.</param>
internal sealed record WordTrees(
    WordEntry[] Entries, WordEntry[] Partial, FormAnalysis[] Analyses, int TreeWord, bool IsKnown)
{
    /// <summary>The trees of its entries, for each set that they have been chosen from; null is all trees.</summary>
    public List<(bool[]? Only, Candidate[] Trees)> Anchored { get; } = [];
}

internal readonly record struct WordEntry(FormAnalysis Analysis, int Selection);

/// <summary>Selects and anchors trees, and remembers the outcome for each word and for each kind of entry.</summary>
internal sealed class TreeSelector(TagTables tables, TreeFeatures features)
{
    private const int BytesPerCandidate = 24, BytesPerWord = 200;

    private readonly TagMorphology _morphology = new(tables);
    private readonly Dictionary<(string Form, int Tag, bool IsFirst), WordTrees> _words = [];
    private readonly Dictionary<(int Selection, int FormEquations), int?[]> _anchored = [];

    public long Bytes { get; private set; }

    /// <summary>
    /// The trees that need no word to select them: those without an anchor, and those with a silent one.
    /// </summary>
    public Candidate[] Wordless => field ??=
    [
        .. tables.Trees.Unanchored.Select(tree => new Anchoring(tree, -1, 0))
            .Select(anchoring => new Candidate(anchoring, -1, -1, features.Anchor(anchoring)))
            .Where(candidate => candidate.State != TreeFeatures.Failure),
        .. tables.Lexicon.Lemmas.IndexOf("") is >= 0 and var silent
            ? Anchor(tables.Lexicon.Entries[silent].ToArray()
                .Select(entry => new WordEntry(new(silent, -1, 0), entry)), null)
            : [],
    ];

    public WordTrees Select(string form, int tag, bool isFirst)
    {
        var key = (form, tag, isFirst && form.Length > 0 && !char.IsLower(form[0]));
        if (!_words.TryGetValue(key, out var word))
        {
            var analyses = _morphology.Analyze(form, tag, key.Item3);
            var entries = analyses
                .SelectMany(analysis =>
                    _morphology.Selections(analysis, tag).Select(entry => new WordEntry(analysis, entry)))
                .ToLookup(pair => tables.Lexicon.Lists[tables.Lexicon.Selections[pair.Selection].CoAnchors].IsEmpty);
            word = _words[key] = new WordTrees(
                [.. entries[true]],
                [.. entries[false]],
                [.. _morphology.AllAnalyses(form)],
                _morphology.TreeWord(form),
                entries.Count > 0 || _morphology.Knows(form));
            Bytes += BytesPerWord + (2L * form.Length)
                + (BytesPerCandidate * (word.Entries.Length + word.Partial.Length));
        }

        return word;
    }

    /// <summary>The trees that a word anchors alone.</summary>
    public Candidate[] TreesOf(WordTrees word, bool[]? only)
    {
        foreach (var known in word.Anchored)
        {
            if (known.Only == only)
            {
                return known.Trees;
            }
        }

        var trees = Anchor(word.Entries, only);
        word.Anchored.Add((only, trees));
        Bytes += BytesPerCandidate * trees.Length;
        return trees;
    }

    /// <summary>Entries that give a lemma the same tree with the same features count once.</summary>
    public Candidate[] Anchor(IEnumerable<WordEntry> entries, bool[]? only)
    {
        List<Candidate> found = [];
        HashSet<(int, int, int)> seen = [];
        foreach (var ((lemma, _, equations), number) in entries)
        {
            var selection = tables.Lexicon.Selections[number];
            var trees = tables.Lexicon.Lists[selection.Trees];
            var states = _anchored.TryGetValue((number, equations), out var known)
                ? known
                : _anchored[(number, equations)] = new int?[trees.Length];
            for (var i = 0; i < trees.Length; i++)
            {
                var anchoring = new Anchoring(trees[i], number, equations);
                if (only?[trees[i]] != false && (states[i] ??= features.Anchor(anchoring)) is >= 0 and var state
                    && seen.Add((trees[i], state, lemma)))
                {
                    found.Add(new Candidate(anchoring, lemma, selection.Category, state));
                }
            }
        }

        return [.. found];
    }
}
