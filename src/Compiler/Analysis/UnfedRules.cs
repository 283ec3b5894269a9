using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Analysis;

/// <summary>GG2006: a rule with a daughter that no entry and no mother of a fed rule can fill.</summary>
internal static class UnfedRules
{
    public static void Report(Instances instances, Outlines outlines, SignSupply supply, DiagnosticBag diagnostics)
    {
        var unfed = Enumerable.Range(0, instances.Rules.Count).Where(rule => !supply.IsFed(rule)).ToList();
        foreach (var rule in unfed)
        {
            outlines.Cancellation.ThrowIfCancellationRequested();
            var (definition, index) = (instances.Rules[rule], supply.UnfilledDaughter(rule));
            var daughter = outlines.Tables.Rules[rule].Arity == 1 ? "its daughter" : $"its daughter {index + 1}";
            var place = outlines.Daughter(rule, index);
            var feeder = unfed.FindIndex(other => other != rule && supply.Feeds(other, rule, place));
            var reason = feeder >= 0 && !outlines.IsExhausted
                ? $"only rules that never apply, such as '{instances.Rules[unfed[feeder]].Name}', can make {daughter}"
                : $"no entry and no other {(outlines.Tables.Rules[rule].IsLexical ? "lexical " : "")}rule's mother "
                    + $"fits {daughter}";
            diagnostics.Report(
                DiagnosticRules.UnfedRule,
                definition.Location,
                definition.Name,
                $"The rule '{definition.Name}' never applies: {reason}.");
        }
    }
}
