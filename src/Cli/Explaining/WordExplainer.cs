using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Lexicon;
using GrammarGen.Morphology;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>Says at which stage a token lost the last of its words.</summary>
internal sealed class WordExplainer(Workbench bench, FailureWriter failures, TextWriter output)
{
    private const int MaxStems = 5, MaxSigns = 300;

    private readonly LexiconTable _lexicon = bench.Tables.Lexicon;

    public void Explain(Fragments fragments, Stretch gap)
    {
        var job = fragments.Job;
        if (Array.Find(job.MappedTokens, token => new Stretch(token.From, token.To) == gap) is not { } token)
        {
            output.WriteLine("Token mapping has left a hole in the sentence, which no token crosses.");
            return;
        }

        string text = token.Token.Form;
        var words = job.Trace!.Words.FindAll(word => new Stretch(word.From, word.To) == gap);
        var filtered = job.Trace.Filtered.FindAll(item => new Stretch(item.Word.From, item.Word.To) == gap);
        string entries = EntryNames(words.Select(word => word.Word.Entry));
        if (filtered.Count > 0)
        {
            var rules = bench.Grammar.Model.Instances.FilterRules
                .Where(rule => filtered.Exists(item => item.Rule == rule.Name));
            output.WriteLine(
                $"\"{text}\" has entries ({entries}), but lexical filtering removes them: "
                + $"{Names.List(rules.Select(rule => $"{rule.Name} at {rule.Location}"))}.");
        }
        else if (words.Count > 0)
        {
            output.WriteLine(
                $"\"{text}\" has entries ({entries}), but chart dependencies remove them: "
                + $"no word of the sentence has {Names.List(words.SelectMany(Needs))}.");
        }
        else
        {
            ExplainLookup(text, job.Run(Phase.Words, workspace => workspace.Words.FormOf(text)));
        }
    }

    private string EntryNames(IEnumerable<int> entries) =>
        Names.List(entries.Select(entry => _lexicon.Entries.Names[entry]));

    private IEnumerable<string> Needs(ChartWord word)
    {
        // Where dependencies hold between entries, a word does not carry them.
        var sign = bench.OfInstance(bench.Grammar.Model.Instances.Entries[word.Word.Entry]).Sign;
        for (int i = 0; i < _lexicon.Dependencies.Length; i += 2)
        {
            var type = word.Word.Dependencies.Length > 0 ? word.Word.Dependencies[i]
                : bench.Unifier.Find(bench.Unifier.Heap.Load(sign), _lexicon.Dependencies[i]) is { IsNull: false } value
                    ? value.Type
                    : TypeId.None;
            if (type != TypeId.None)
            {
                yield return $"'{bench.Unifier.Name(type)}' at {bench.PathName(_lexicon.Dependencies[i + 1])}";
            }
        }
    }

    private void ExplainLookup(string text, WordForm form)
    {
        if (form.Stems.Count == 0)
        {
            string word = text.ToLowerInvariant();
            int number = _lexicon.Words.IndexOf(word);
            var longer = Enumerable.Range(0, _lexicon.Entries.Count)
                .Where(entry => _lexicon.Orthography[entry].Contains(number))
                .Union(form.Multiwords.Select(multiword => multiword.Entry));
            output.WriteLine(EntryNames(longer) is { Length: > 0 } names
                ? $"\"{text}\" is known only as a part of longer entries ({names})."
                : $"\"{text}\" is unknown: no entry has this spelling or a stem of it.{Hint(form)}");
            return;
        }

        string entries = EntryNames(form.Stems.Select(stem => stem.Entry));
        var outcomes = form.Stems.ConvertAll(stem => Inflect(stem, text));
        output.WriteLine($"\"{text}\" has entries ({entries}), but " + (outcomes.Exists(outcome => outcome.IsSpelled)
            ? "they do not unify with the token that token mapping has made."
            : "the lexical rules that would spell it do not apply to them."));
        failures.Write(outcomes.Where(outcome => !outcome.IsSpelled).SelectMany(outcome => outcome.Refusals));
    }

    /// <summary>A word near the token or a stem of it. A tie goes to the word with most of its letters.</summary>
    private string Hint(WordForm form)
    {
        var known = _lexicon.Words.All;
        return form.Graph.Forms.Take(MaxStems)
            .Select(stem => NearNames.Hint(
                stem, known.Where(word => word.Any(stem.Contains)).OrderBy(word => stem.Except(word).Count())))
            .FirstOrDefault(hint => hint.Length > 0, "");
    }

    /// <summary>Applies lexical rules to an entry, and keeps the last failures on the way to its spelling.</summary>
    private (bool IsSpelled, IEnumerable<Attempt> Refusals) Inflect(Stem stem, string text)
    {
        var rules = bench.Tables.Rules;
        List<(Constituent Sign, Spelling Spelling)> states =
            [(bench.OfInstance(bench.Grammar.Model.Instances.Entries[stem.Entry]), stem.Spelling)];
        List<(int Progress, Attempt Attempt)> refusals = [];
        for (int i = 0; i < states.Count && i < MaxSigns; i++)
        {
            var (sign, spelling) = states[i];
            for (int rule = bench.Grammar.Model.Instances.SyntacticRuleCount; rule < rules.Count; rule++)
            {
                bool spells = rules[rule].Affix != AffixKind.None;
                if ((spells ? spelling.Apply(rule, rules[rule].Affix) : spelling) is not { } next
                    || next.RuleCount > bench.Tables.Spelling.MaxRules)
                {
                    continue;
                }

                var attempt = bench.Apply(rule, [sign], text);
                if (attempt.Result is { } mother)
                {
                    states.Add((mother, next));
                }
                else if (spells)
                {
                    refusals.Add((next.RuleCount, attempt));
                }
            }
        }

        int furthest = refusals.Select(refusal => refusal.Progress).DefaultIfEmpty().Max();
        return (
            states.Exists(state => state.Spelling.IsComplete),
            refusals.Where(refusal => refusal.Progress == furthest).Select(refusal => refusal.Attempt));
    }
}
