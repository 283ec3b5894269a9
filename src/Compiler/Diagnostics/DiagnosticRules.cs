namespace GrammarGen.Compiler.Diagnostics;

/// <summary>
/// The catalogue. Each range of ids has a file of its own. A new rule needs a row in docs/diagnostics.md and a line in
/// Rules.Unshipped.txt, which moves to Rules.Shipped.txt with the release. A shipped id never changes its meaning.
/// </summary>
internal static partial class DiagnosticRules
{
    public static IEnumerable<DiagnosticRule> All =>
        typeof(DiagnosticRules).GetFields().Select(member => member.GetValue(null)).OfType<DiagnosticRule>();

    /// <summary>All but those that only a project's build reports.</summary>
    public static IEnumerable<DiagnosticRule> OfGrammars =>
        All.Where(rule => !rule.Id.StartsWith("GG19", StringComparison.Ordinal) && rule != ManyFindings);
}
