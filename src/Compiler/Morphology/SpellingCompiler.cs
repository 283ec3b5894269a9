using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Morphology;
using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Morphology;

/// <summary>
/// Compiles affix patterns and irregular forms, and marks the rules that have them as changing spelling.
/// </summary>
internal sealed class SpellingCompiler(
    GrammarSources sources, Instances instances, RuleTable rules, Settings settings, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, int> _sets = [];

    public SpellingTable Compile()
    {
        var table = new SpellingTable
        {
            MaxRules = settings.Number("ortho-max-rules", 20),
            LetterSets = Rows.Of(sources.Tdl.LetterSets.Select(
                set => AffixPattern.CodePoints(set.Characters.ToLowerInvariant()).Distinct())),
        };
        for (var set = 0; set < sources.Tdl.LetterSets.Count; set++)
        {
            _sets[sources.Tdl.LetterSets[set].Name] = set;
        }

        table.Patterns = [.. instances.Rules.SelectMany(Patterns)];
        AddIrregularForms(table);
        return table;
    }

    private IEnumerable<AffixPattern> Patterns(NamedDefinition definition, int rule)
    {
        if (definition.Parts[0].Affix is not { } affix)
        {
            return [];
        }

        if (!rules[rule].IsLexical)
        {
            diagnostics.Report(
                DiagnosticRules.BadAffix,
                affix.Location,
                definition.Name,
                $"'{definition.Name}' has an affix, so it belongs in an environment of status lex-rule.");
        }

        rules.All[rule] = rules[rule] with { Affix = affix.Kind };
        return affix.Patterns.Select(pattern => new AffixPattern
        {
            Rule = rule,
            Kind = affix.Kind,
            Stem = Elements(pattern.Stem, pattern, definition),
            Surface = Elements(pattern.Surface, pattern, definition),
        });
    }

    private int[] Elements(string side, AffixPatternSyntax pattern, NamedDefinition definition)
    {
        side = Normalize(side);
        List<int> elements = [];
        for (var i = 0; i < side.Length && side != "*"; i++)
        {
            var name = side[i] is '!' or '?' && i + 1 < side.Length ? side.Substring(i, Length(i + 1) + 1) : "";
            if (_sets.TryGetValue(name, out var set))
            {
                elements.Add(AffixPattern.SetElement(set, isWildCard: side[i] == '?'));
                i += name.Length - 1;
                continue;
            }

            // A question mark that names no wild card is just a letter, as it is in ACE.
            if (name.StartsWith("!", StringComparison.Ordinal))
            {
                diagnostics.Report(
                    DiagnosticRules.BadAffix,
                    pattern.Location,
                    definition.Name,
                    $"The letter set {name} is not defined. Add %(letter-set ({name} ...)), "
                    + "or write \\! for the mark itself.");
            }

            i += side[i] == '\\' && i + 1 < side.Length ? 1 : 0;
            elements.AddRange(AffixPattern.CodePoints(side.Substring(i, Length(i)).ToLowerInvariant()));
            i += Length(i) - 1;
        }

        return [.. elements];

        int Length(int at) => char.IsSurrogatePair(side, at) ? 2 : 1;
    }

    /// <summary>A mark after a set's name is no part of it, unless there is a set with the accented name.</summary>
    private string Normalize(string side)
    {
        return NormalText.Of(side, StaysAsWritten).Text;

        bool StaysAsWritten(int start, int end) =>
            start > 0
            && side[start - 1] is '!' or '?'
            && _sets.ContainsKey(side.Substring(start - 1, 2))
            && !_sets.ContainsKey(NormalForm.Of(side.Substring(start - 1, end - start + 1)));
    }

    private void AddIrregularForms(SpellingTable table)
    {
        var forms = ResolveIrregularForms();
        var words = StringTable.Of([.. forms.SelectMany(form => new[] { form.Form, form.Stem }).Distinct()]);
        table.IrregularWords = words;
        var byForm = Graphs.Reversed(forms.ConvertAll(form => new[] { words.IndexOf(form.Form) }), words.Count);
        var byStem = Graphs.Reversed(forms.ConvertAll(form => new[] { words.IndexOf(form.Stem) }), words.Count);
        var blocks = settings.Flag("irregular-forms-only", fallback: true);
        table.IrregularStems = Rows.Of(
            byForm.Select(row => row.SelectMany(i => new[] { forms[i].Rule, words.IndexOf(forms[i].Stem) })));
        table.BlockedRules = Rows.Of(byStem.Select(row => row.Where(_ => blocks).Select(i => forms[i].Rule)));
        foreach (var (_, rule, _) in forms.Where(form => rules[form.Rule].Affix == AffixKind.None))
        {
            rules.All[rule] = rules[rule] with { Affix = AffixKind.Suffix };
        }
    }

    private List<(string Form, int Rule, string Stem)> ResolveIrregularForms()
    {
        var lexicalRules = Enumerable.Range(0, rules.Count)
            .Where(rule => rules[rule].IsLexical)
            .ToDictionary(rule => instances.Rules[rule].Name, StringComparer.OrdinalIgnoreCase);
        var suffix = settings.Text("irregular-form-rule-suffix", "");
        HashSet<string> reported = new(StringComparer.OrdinalIgnoreCase);
        List<(string Form, int Rule, string Stem)> forms = [];
        foreach (var form in sources.IrregularForms)
        {
            var name = form.Rule + suffix;
            if (lexicalRules.TryGetValue(name, out var rule))
            {
                forms.Add((NormalForm.Lower(form.Form), rule, NormalForm.Lower(form.Stem)));
            }
            else if (reported.Add(name))
            {
                diagnostics.Report(
                    DiagnosticRules.UnknownIrregularRule,
                    form.Location,
                    name,
                    $"There is no lexical rule '{name}', so the irregular forms that name it are left out."
                    + diagnostics.Hint(name, lexicalRules.Keys));
            }
        }

        return [.. forms.Distinct()];
    }
}
