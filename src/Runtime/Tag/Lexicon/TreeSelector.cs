namespace GrammarGen.Tag;

/// <summary>An anchored tree whose equations hold.</summary>
/// <param name="Anchoring">The tree, its entry and its form.</param>
/// <param name="Lemma">-1 for an unknown word.</param>
/// <param name="Category">That of the anchor.</param>
/// <param name="State">Its features, in the workspace that found it.</param>
internal readonly record struct Candidate(Anchoring Anchoring, int Lemma, int Category, int State);

/// <summary>All that a word can be in a tree.</summary>
/// <param name="Candidates">The trees that it anchors alone.</param>
/// <param name="Partial">The entries that need co-anchors. They are anchored only if a sentence has those.</param>
/// <param name="Analyses">What it offers as a co-anchor.</param>
/// <param name="TreeWord">Its number as a word in trees, or -1.</param>
/// <param name="IsKnown">Whether the grammar has anything for it.</param>
internal sealed record WordTrees(
    Candidate[] Candidates, (FormAnalysis Analysis, int Selection)[] Partial, FormAnalysis[] Analyses, int TreeWord, bool IsKnown);

/// <summary>Selects and anchors trees, and remembers the outcome for each word and for each kind of entry.</summary>
internal sealed class TreeSelector(TagTables tables, TreeFeatures features)
{
    private const int BytesPerCandidate = 24, BytesPerWord = 200;

    private readonly TagMorphology _morphology = new(tables);
    private readonly Dictionary<(string Form, int Tag, bool IsFirst), WordTrees> _words = [];
    private readonly Dictionary<(int Selection, int FormEquations), (int Tree, int State)[]> _anchored = [];

    public long Bytes { get; private set; }

    /// <summary>The trees that need no word to select them: those without an anchor, and those with a silent one.</summary>
    public Candidate[] Wordless => field ??=
    [
        .. tables.Trees.Unanchored.Select(tree => new Anchoring(tree, -1, 0))
            .Select(anchoring => new Candidate(anchoring, -1, -1, features.Anchor(anchoring)))
            .Where(candidate => candidate.State != TreeFeatures.Failure),
        .. tables.Lexicon.Lemmas.IndexOf("") is >= 0 and var silent
            ? Anchor(tables.Lexicon.Entries[silent].ToArray().Select(entry => (new FormAnalysis(silent, -1, 0), entry)))
            : [],
    ];

    public WordTrees Select(string form, int tag, bool isFirst)
    {
        var key = (form, tag, isFirst && form.Length > 0 && !char.IsLower(form[0]));
        if (!_words.TryGetValue(key, out var word))
        {
            var analyses = _morphology.Analyze(form, tag, key.Item3);
            var entries = analyses
                .SelectMany(analysis => _morphology.Selections(analysis, tag).Select(entry => (analysis, entry)))
                .ToLookup(pair => tables.Lexicon.Lists[tables.Lexicon.Selections[pair.entry].CoAnchors].IsEmpty);
            word = _words[key] = new WordTrees(
                Anchor(entries[true]),
                [.. entries[false]],
                [.. _morphology.AllAnalyses(form)],
                _morphology.TreeWord(form),
                entries.Count > 0 || _morphology.Knows(form));
            Bytes += BytesPerWord + (2L * form.Length) + (BytesPerCandidate * (word.Candidates.Length + word.Partial.Length));
        }

        return word;
    }

    /// <summary>Entries that give a lemma the same tree with the same features count once.</summary>
    public Candidate[] Anchor(IEnumerable<(FormAnalysis Analysis, int Selection)> entries)
    {
        List<Candidate> found = [];
        HashSet<(int, int, int)> seen = [];
        foreach (var (analysis, selection) in entries)
        {
            foreach (var (tree, state) in Anchor(selection, analysis.Equations))
            {
                if (seen.Add((tree, state, analysis.Lemma)))
                {
                    var category = tables.Lexicon.Selections[selection].Category;
                    found.Add(new Candidate(new(tree, selection, analysis.Equations), analysis.Lemma, category, state));
                }
            }
        }

        return [.. found];
    }

    private (int Tree, int State)[] Anchor(int selection, int formEquations)
    {
        if (!_anchored.TryGetValue((selection, formEquations), out var trees))
        {
            trees = _anchored[(selection, formEquations)] =
            [
                .. tables.Lexicon.Lists[tables.Lexicon.Selections[selection].Trees].ToArray()
                    .Select(tree => (tree, state: features.Anchor(new Anchoring(tree, selection, formEquations))))
                    .Where(anchored => anchored.state != TreeFeatures.Failure),
            ];
        }

        return trees;
    }
}
