using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Host.Screens;

namespace GrammarGen.Cli.Reporting;

/// <summary>Diagnostics for a reader: each with its line of the grammar, and the frequent ones counted.</summary>
internal sealed class TextReport(TextWriter output, SourceLines sources, Palette palette = default)
{
    /// <summary>The most findings of one rule that are shown, unless they are errors.</summary>
    private const int PerRule = 12;

    private const int PerFile = 3;

    public void Write(Diagnostic diagnostic, bool withExcerpt = true)
    {
        var ink = diagnostic.Rule.Severity switch
        {
            Severity.Error => Ink.Bad,
            Severity.Warning => Ink.Doubtful,
            _ => Ink.Word,
        };
        var excerpt = withExcerpt ? sources.At(diagnostic.Location, diagnostic.Subject)?.Render(palette, ink) : null;
        string heading = palette.Paint(ink, diagnostic.ToString()[..^diagnostic.Message.Length].TrimEnd());
        output.WriteLine(string.Join('\n', [$"{heading} {diagnostic.Message}", .. excerpt ?? []]));
    }

    /// <summary>Errors come last, where they stay on the screen. Gives the findings that were only counted.</summary>
    public List<Diagnostic> Write(IEnumerable<Diagnostic> diagnostics, bool showsAll)
    {
        List<Diagnostic> hidden = [];
        var errors = diagnostics.Where(diagnostic => diagnostic.Rule.Severity == Severity.Error).ToList();
        var rules = diagnostics.Except(errors).GroupBy(diagnostic => diagnostic.Rule);
        foreach (var rule in rules.OrderBy(rule => rule.Key.Severity).ThenBy(rule => rule.Key.Id))
        {
            bool isWhole = showsAll || rule.Count() <= PerRule;
            int room = PerRule;
            foreach (var file in rule.GroupBy(diagnostic => diagnostic.Location.File))
            {
                var findings = file.OrderBy(finding => (finding.Location.Line, finding.Location.Column)).ToList();
                int shown = isWhole ? findings.Count : Math.Min(findings.Count, Math.Min(PerFile, room));
                room -= shown;
                findings[..shown].ForEach(finding => Write(finding));
                hidden.AddRange(findings[shown..]);
                if (shown < findings.Count)
                {
                    output.WriteLine($"{file.Key}: {findings.Count - shown} more of {rule.Key.Id} ({rule.Key.Title})");
                }
            }
        }

        errors.ForEach(error => Write(error));
        return hidden;
    }
}
