using GrammarGen.Tables;

namespace GrammarGen.Morphology;

/// <summary>The spelling changes of lexical rules. All text here is in lower case.</summary>
internal sealed class SpellingTable : ITable
{
    public AffixPattern[] Patterns = [];

    /// <summary>The code points of each letter set and wild card.</summary>
    public Rows LetterSets = new();

    /// <summary>The forms and stems of the irregular forms.</summary>
    public StringTable IrregularWords = new();

    /// <summary>For each of those words as a form: pairs of a rule and a stem.</summary>
    public Rows IrregularStems = new();

    /// <summary>For each of those words as a stem: the rules whose patterns do not apply to it.</summary>
    public Rows BlockedRules = new();

    /// <summary>The most spelling rules in one word.</summary>
    public int MaxRules;

    /// <summary>Those that may match a part of a letter. Threads that race here make equal arrays.</summary>
    private AffixPattern[] PatternsWithMarks =>
        field ??= Array.FindAll(Patterns, pattern => pattern.HasMark(LetterSets));

    /// <summary>Every way in which one rule gives this form.</summary>
    public List<(int Rule, string Stem)> Undo(string form)
    {
        List<(int Rule, string Stem)> sources = [];
        var irregular = IrregularWords.IndexOf(form) is >= 0 and var word ? IrregularStems[word] : default;
        for (var i = 0; i < irregular.Length; i += 2)
        {
            sources.Add((irregular[i], IrregularWords[irregular[i + 1]]));
        }

        UndoPatterns(form, Patterns, sources);
        if (PatternsWithMarks.Length > 0)
        {
            foreach (var spelling in LooseMarks.SpellingsOf(form))
            {
                UndoPatterns(spelling, PatternsWithMarks, sources);
            }
        }

        return sources;
    }

    public void Transfer(TableStream stream)
    {
        stream.Tables(ref Patterns);
        stream.Table(ref LetterSets);
        stream.Table(ref IrregularWords);
        stream.Table(ref IrregularStems);
        stream.Table(ref BlockedRules);
        stream.Value(ref MaxRules);
    }

    private void UndoPatterns(string form, AffixPattern[] patterns, List<(int Rule, string Stem)> sources)
    {
        var letters = AffixPattern.CodePoints(form);
        foreach (var pattern in patterns)
        {
            foreach (var stem in pattern.Undo(letters, LetterSets))
            {
                if (stem.Length > 0 && !IsBlocked(pattern.Rule, stem) && !sources.Contains((pattern.Rule, stem)))
                {
                    sources.Add((pattern.Rule, stem));
                }
            }
        }
    }

    private bool IsBlocked(int rule, string stem) =>
        IrregularWords.IndexOf(stem) is >= 0 and var word && BlockedRules[word].IndexOf(rule) >= 0;
}
