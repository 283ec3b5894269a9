namespace GrammarGen.Morphology;

/// <summary>
/// All the forms from which spelling rules lead to one word, and the rules between them. Form 0 is the word itself.
/// Stacked affixes are paths in this graph, so their orders are never listed.
/// </summary>
internal sealed class FormGraph
{
    private const int MaxForms = 50_000, MaxCharacters = 20_000_000;

    private readonly List<string> _forms;
    private readonly List<List<(int Rule, int Form)>> _steps = [[]];

    /// <exception cref="ParseLimitException">The rules can be undone in too many ways.</exception>
    public FormGraph(string word, SpellingTable spelling)
    {
        _forms = [word];
        Dictionary<string, int> numbers = new() { [word] = 0 };
        List<int> depths = [0];
        for (var form = 0; form < _forms.Count && depths[form] < spelling.MaxRules; form++)
        {
            foreach (var (rule, stem) in spelling.Undo(_forms[form]))
            {
                if (!numbers.TryGetValue(stem, out var number))
                {
                    number = numbers[stem] = _forms.Count;
                    _forms.Add(stem);
                    _steps.Add([]);
                    depths.Add(depths[form] + 1);
                }

                _steps[number].Add((rule, form));
            }

            var most = Math.Min(MaxForms, 1 + (MaxCharacters / (word.Length + 1)));
            if (_forms.Count > most)
            {
                var shown = word.Length > 100 ? word.Substring(0, 100) + "..." : word;
                throw new ParseLimitException(
                    ParseErrorKind.MemoryLimit, $"\"{shown}\" has over {most} possible stems; lower ortho-max-rules");
            }
        }
    }

    public IReadOnlyList<string> Forms => _forms;

    public int IndexOf(string form) => _forms.IndexOf(form);

    /// <summary>The forms that a rule makes of any of the given ones.</summary>
    public int[] Apply(int rule, int[] forms)
    {
        int[] results = [];
        foreach (var form in forms)
        {
            foreach (var step in _steps[form])
            {
                if (step.Rule == rule && Array.IndexOf(results, step.Form) < 0)
                {
                    results = [.. results, step.Form];
                }
            }
        }

        return results;
    }
}
