using GrammarGen.Text;

namespace GrammarGen.Tag;

/// <summary>Finds the analyses of a word, and the entries that each selects.</summary>
internal sealed class TagMorphology(TagTables tables)
{
    private readonly TagLexicon _lexicon = tables.Lexicon;

    public bool Knows(string form) => Spellings(form).Count > 0 || TreeWord(form) >= 0;

    /// <summary>The number of a form among the words that trees contain, or -1.</summary>
    public int TreeWord(string form) => tables.Trees.Words.IndexOf(NormalForm.Lower(form));

    /// <summary>
    /// Other cases of a word count only if it has no fitting analysis as it is written, or starts the sentence. A word
    /// with none at all gets one without a lemma, for its tag or else for each tag of unknown words. So does an
    /// untagged word inside the sentence that the grammar lacks with its capital, since it may be a name.
    /// </summary>
    /// <param name="form">The word.</param>
    /// <param name="tag">Its tag, or -1.</param>
    /// <param name="isFirst">Whether a capital says nothing.</param>
    public List<FormAnalysis> Analyze(string form, int tag, bool isFirst)
    {
        List<FormAnalysis> found = [];
        var lower = NormalForm.Lower(form);
        foreach (var spelling in Spellings(form))
        {
            var isAsWritten = isFirst && _lexicon.Forms[spelling] == lower;
            if (found.Count == 0 || isAsWritten)
            {
                found.AddRange(_lexicon.AnalysesOf(spelling).ToArray().Where(analysis => Fits(analysis, tag)));
            }
        }

        var mayBeName = !isFirst && form.Length > 0 && char.IsUpper(form[0]) && _lexicon.Forms.IndexOf(form) < 0;
        if (tag >= 0 && found.Count == 0)
        {
            found.Add(new FormAnalysis(-1, tag, 0));
        }
        else if (tag < 0 && (mayBeName || (found.Count == 0 && TreeWord(form) < 0)))
        {
            found.AddRange(_lexicon.UnknownTags.Select(guess => new FormAnalysis(-1, guess, 0)));
        }

        return found;
    }

    /// <summary>The analyses of a word in any case, whatever its tag.</summary>
    public IEnumerable<FormAnalysis> AllAnalyses(string form) =>
        Spellings(form).SelectMany(spelling => _lexicon.AnalysesOf(spelling).ToArray());

    /// <summary>The lemma's selections in each category of the analysis; where it has none, the defaults.</summary>
    public List<int> Selections(FormAnalysis analysis, int tag)
    {
        List<int> found = [];
        int[] own = analysis.Lemma < 0 ? [] : _lexicon.Entries[analysis.Lemma].ToArray();
        foreach (var category in _lexicon.TagCategories[analysis.Tag])
        {
            if (tag < 0 || HasCategory(tag, category))
            {
                Predicate<int> fits = selection => _lexicon.Selections[selection].Category == category;
                found.AddRange(Array.FindAll(Array.Exists(own, fits) ? own : _lexicon.Defaults, fits));
            }
        }

        return found;
    }

    private bool HasCategory(int tag, int category) => _lexicon.TagCategories[tag].IndexOf(category) >= 0;

    private bool Fits(FormAnalysis analysis, int tag) =>
        tag < 0 || Array.Exists(_lexicon.TagCategories[analysis.Tag].ToArray(), category => HasCategory(tag, category));

    /// <summary>The forms that differ from a word only in case, the word itself first.</summary>
    private List<int> Spellings(string form)
    {
        var lower = NormalForm.Lower(form);
        int[] capitalised = _lexicon.Folded.IndexOf(lower) is >= 0 and var row ? _lexicon.Unfolded[row].ToArray() : [];
        int[] all = [_lexicon.Forms.IndexOf(form), _lexicon.Forms.IndexOf(lower), .. capitalised];
        return [.. all.Where(spelling => spelling >= 0).Distinct()];
    }
}
