using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Analyzers;

/// <summary>
/// Keeps a build's output readable. A crowd is the warnings of one rule in one file, when they are too many to print;
/// one summary stands for all the crowds of a file.
/// </summary>
internal static class Crowds
{
    private const int MostInFile = 5;
    private const int MostInGrammar = 10;

    private const int NamesShown = 3;

    /// <param name="group">The findings of a rule in one file.</param>
    /// <param name="grammar">All findings of the grammar.</param>
    public static bool IsCrowd(IGrouping<DiagnosticRule, Diagnostic> group, IReadOnlyList<Diagnostic> grammar) =>
        group.Key.Severity == Severity.Warning && (group.Count() > MostInFile || IsOverBudget(group, grammar));

    public static Diagnostic Summarize(IReadOnlyList<IGrouping<DiagnosticRule, Diagnostic>> crowds)
    {
        string file = crowds[0].First().Location.File;
        var ordered = crowds.OrderBy(crowd => crowd.Key.Id, StringComparer.Ordinal).ToList();
        string remedy = ordered.Exists(crowd => crowd.Key == DiagnosticRules.UnusedType)
            ? ", remove unused types with `grammargen clean`,"
            : "";
        return new Diagnostic(
            DiagnosticRules.ManyFindings,
            new SourceLocation(file, 1, 1),
            SourcePath.FileName(file),
            $"{string.Join(" ", ordered.Select(Describe))} List them with `grammargen check`{remedy} or silence them "
            + $"with the comment `; grammargen: disable-file {string.Join(" ", ordered.Select(c => c.Key.Id))}`.");
    }

    // The files with the fewest findings are served first, as a new mistake is most likely there. Unused types have no
    // budget, so that whether one shows never depends on other files.
    private static bool IsOverBudget(IGrouping<DiagnosticRule, Diagnostic> group, IReadOnlyList<Diagnostic> grammar)
    {
        if (group.Key == DiagnosticRules.UnusedType)
        {
            return false;
        }

        string file = group.First().Location.File;
        int before = grammar.Where(finding => finding.Rule == group.Key).GroupBy(finding => finding.Location.File)
            .OrderBy(other => other.Count()).ThenBy(other => other.Key, StringComparer.Ordinal)
            .TakeWhile(other => other.Key != file).Sum(other => other.Count());
        return before + group.Count() > MostInGrammar;
    }

    private static string Describe(IGrouping<DiagnosticRule, Diagnostic> crowd)
    {
        var names = crowd.OrderBy(found => found.Location.Line).Select(found => found.Subject).Distinct().ToList();
        return $"{crowd.Key.Title} ({crowd.Key.Id}), {crowd.Count()} in this file: "
            + string.Join(", ", names.Take(NamesShown)) + (names.Count > NamesShown ? " and others." : ".");
    }
}
