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
    public Candidate[] Wordless => field ??= [.. Unanchored(), .. SilentlyAnchored()];

    public WordTrees Select(string form, int tag, bool isFirst)
    {
        // The place matters only to a word with a capital, so all others are remembered once.
        isFirst = isFirst && form.Length > 0 && !char.IsLower(form[0]);
        if (!_words.TryGetValue((form, tag, isFirst), out var word))
        {
            word = _words[(form, tag, isFirst)] = LookUp(form, tag, isFirst);
            var entries = word.Entries.Length + word.Partial.Length;
            Bytes += BytesPerWord + (2L * form.Length) + (BytesPerCandidate * entries);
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
            if (!_anchored.TryGetValue((number, equations), out var states))
            {
                states = _anchored[(number, equations)] = new int?[trees.Length];
            }

            for (var i = 0; i < trees.Length; i++)
            {
                if (only?[trees[i]] == false)
                {
                    continue;
                }

                var anchoring = new Anchoring(trees[i], number, equations);
                var state = states[i] ??= features.Anchor(anchoring);
                if (state != TreeStates.Failure && seen.Add((trees[i], state, lemma)))
                {
                    found.Add(new Candidate(anchoring, lemma, selection.Category, state));
                }
            }
        }

        return [.. found];
    }

    private WordTrees LookUp(string form, int tag, bool isFirst)
    {
        List<WordEntry> alone = [], partial = [];
        foreach (var analysis in _morphology.Analyze(form, tag, isFirst))
        {
            foreach (var selection in _morphology.Selections(analysis, tag))
            {
                var coAnchors = tables.Lexicon.Lists[tables.Lexicon.Selections[selection].CoAnchors];
                (coAnchors.IsEmpty ? alone : partial).Add(new WordEntry(analysis, selection));
            }
        }

        var isKnown = alone.Count + partial.Count > 0 || _morphology.Knows(form);
        return new([.. alone], [.. partial], [.. _morphology.AllAnalyses(form)], _morphology.TreeWord(form), isKnown);
    }

    private IEnumerable<Candidate> Unanchored() => tables.Trees.Unanchored
        .Select(Anchoring.Bare)
        .Select(anchoring => new Candidate(anchoring, Lemma: -1, Category: -1, features.Anchor(anchoring)))
        .Where(candidate => candidate.State != TreeStates.Failure);

    private Candidate[] SilentlyAnchored()
    {
        var silent = tables.Lexicon.Lemmas.IndexOf("");
        if (silent < 0)
        {
            return [];
        }

        var analysis = new FormAnalysis(silent, Tag: -1, Equations: 0);
        return Anchor(tables.Lexicon.Entries[silent].ToArray().Select(entry => new WordEntry(analysis, entry)), null);
    }
}
