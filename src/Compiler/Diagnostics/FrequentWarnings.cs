using GrammarGen.Tables;

namespace GrammarGen.Compiler.Diagnostics;

/// <summary>Keeps a compiler's warnings from filling the screen at every build and every parse.</summary>
internal static class FrequentWarnings
{
    private const int MostOfRule = 5;

    /// <summary>
    /// Of a rule with many warnings the first stays one, and counts the others. Those become information, which an IDE
    /// still marks. An HPSG grammar keeps all its warnings, since comments in it can silence them.
    /// </summary>
    public static IReadOnlyList<Diagnostic> Summarize(IReadOnlyList<Diagnostic> diagnostics, Formalism formalism)
    {
        if (formalism == Formalism.Hpsg)
        {
            return diagnostics;
        }

        var counts = diagnostics.Where(found => found.Rule.Severity == Severity.Warning).GroupBy(found => found.Rule)
            .Where(rule => rule.Count() > MostOfRule).ToDictionary(rule => rule.Key, rule => rule.Count());
        HashSet<DiagnosticRule> told = [];
        return [.. diagnostics.Select(Lower)];

        Diagnostic Lower(Diagnostic found)
        {
            if (!counts.TryGetValue(found.Rule, out var count))
            {
                return found;
            }

            return told.Add(found.Rule)
                ? found with { Message = $"{found.Message} {Others(found.Rule, count - 1)}" }
                : found with { Rule = found.Rule with { Severity = Severity.Info } };
        }
    }

    private static string Others(DiagnosticRule rule, int count) =>
        $"There are {count} more of this kind; list them with `grammargen check --all --only {rule.Id}`.";
}
