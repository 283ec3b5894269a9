using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Morphology;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Analysis;

/// <summary>
/// GG2007: a cycle of unary syntactic rules, or of lexical rules without spelling, that goes on for ever. Outlines only
/// propose cycles; each is then run on whole signs.
/// </summary>
internal sealed class EndlessRules(Instances instances, Outlines outlines, SignSupply supply)
{
    private const int Rounds = 8;
    private const int MaxChainsPerRule = 200;
    private const int MaxEntriesPerCycle = 20;

    private readonly RuleChains _chains = new(outlines);
    private readonly HashSet<int> _reported = [];

    public void Report(DiagnosticBag diagnostics)
    {
        var rules = outlines.Tables.Rules;
        var unary = Enumerable.Range(0, rules.Count)
            .Where(rule => rules[rule] is { Arity: 1, Affix: AffixKind.None } && supply.IsFed(rule))
            .ToList();
        var next = instances.Rules.ConvertAll(int[] (_) => []);
        foreach (var rule in unary.TakeWhile(_ => !outlines.IsExhausted))
        {
            next[rule] = [.. unary.Where(other => rules[other].IsLexical == rules[rule].IsLexical
                && outlines.Fits(outlines.Mother(rule), outlines.Daughter(other, 0)))];
        }

        // A rule is reported once, so those that loop alone go first, and leave fewer cycles to try.
        var previous = Graphs.Reversed(next, next.Count);
        foreach (var rule in unary.Where(rule => next[rule].Contains(rule)))
        {
            TryCycle([rule], diagnostics);
        }

        foreach (var rule in unary.Where(rule => !_reported.Contains(rule) && !_chains.IsExhausted))
        {
            SearchCycles(rule, next, LeadingTo(rule, previous), diagnostics);
        }
    }

    /// <summary>The later rules from which a rule can be reached. A cycle is sought from its first rule.</summary>
    private HashSet<int> LeadingTo(int first, List<int>[] previous)
    {
        HashSet<int> found = [];
        for (Stack<int> waiting = new([first]); waiting.Count > 0;)
        {
            outlines.Cancellation.ThrowIfCancellationRequested();
            foreach (var rule in previous[waiting.Pop()])
            {
                if (rule > first && !_reported.Contains(rule) && found.Add(rule))
                {
                    waiting.Push(rule);
                }
            }
        }

        return found;
    }

    private void SearchCycles(int first, List<int[]> next, HashSet<int> allowed, DiagnosticBag diagnostics)
    {
        Queue<(int[] Rules, int[] Chain)> waiting = new([([first], _chains.Start(first))]);
        for (var tried = 0; waiting.Count > 0 && tried < MaxChainsPerRule;)
        {
            var (rules, chain) = waiting.Dequeue();
            foreach (var rule in next[rules[rules.Length - 1]].Where(allowed.Contains).Except(rules))
            {
                tried++;
                if (_chains.Extend(chain, [rule]) is not { } longer)
                {
                    continue;
                }

                int[] cycle = [.. rules, rule];
                if (next[rule].Contains(first) && TryCycle(cycle, diagnostics))
                {
                    return;
                }

                waiting.Enqueue((cycle, longer));
            }
        }
    }

    private bool TryCycle(int[] cycle, DiagnosticBag diagnostics)
    {
        // A sign may enter at any of the rules.
        for (var start = 0; start < cycle.Length; start++)
        {
            int[] rules = [.. cycle.Skip(start), .. cycle.Take(start)];
            var once = _chains.Extend(_chains.Start(rules[0]), [.. rules.Skip(1)]);
            var early = _chains.Extend(once, rules, Rounds);
            if (_chains.Extend(early, rules, Rounds) is not { } late)
            {
                return false;
            }

            var place = outlines.Of(late, 1);
            var asksMore = _chains.AsksMore(late, early!);

            // A cycle that uses something up may end on any real sign, so a mother, who says less, proves nothing.
            var source = EndlessEntry(rules, place) ?? (asksMore ? null : Feeder(rules, place));
            if (source is not null)
            {
                Report(rules, source, grows: !asksMore && late.Length > early!.Length, diagnostics);
                return true;
            }
        }

        return false;
    }

    /// <summary>An entry that goes round more often than its lists have items.</summary>
    private string? EndlessEntry(int[] rules, Outline place)
    {
        var (signature, first) = (outlines.Tables.Signature, outlines.Tables.Lists.First);
        var fitting = Enumerable.Range(0, outlines.Classes.Count)
            .Where(entryClass => outlines.Fits(outlines.Entry(entryClass), place));
        foreach (var entryClass in fitting.Take(MaxEntriesPerCycle))
        {
            var entry = _chains.StartAtEntry(entryClass);
            var items = entry.Count(cell => !Cell.IsReference(cell) && signature.IsAppropriate(Cell.Type(cell), first));
            if (_chains.Extend(entry, rules, (2 * Rounds) + items) is not null)
            {
                return $"the entry '{instances.Entries[outlines.Classes[entryClass][0]].Name}'";
            }
        }

        return null;
    }

    private string? Feeder(int[] rules, Outline place) => Enumerable.Range(0, instances.Rules.Count).Except(rules)
        .Where(rule => supply.IsFed(rule) && supply.Feeds(rule, rules[0], place))
        .Where(rule => _chains.Extend(_chains.StartAtMother(rule), rules, 2 * Rounds) is not null)
        .Select(rule => $"a mother of '{instances.Rules[rule].Name}'")
        .FirstOrDefault();

    private void Report(int[] rules, string source, bool grows, DiagnosticBag diagnostics)
    {
        _reported.UnionWith(rules);
        var definition = instances.Rules[rules[0]];
        var way = Phrases.ByWayOf(rules.Skip(1).Select(rule => instances.Rules[rule].Name));
        diagnostics.Report(
            DiagnosticRules.EndlessRule,
            definition.Location,
            definition.Name,
            $"The rule '{definition.Name}' can feed itself for ever{way}, starting from {source}"
            + (grows ? "; the sign keeps growing." : "."));
    }
}
