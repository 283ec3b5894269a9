using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using Microsoft.CodeAnalysis.Text;
using CodeAnalysis = Microsoft.CodeAnalysis;

namespace GrammarGen.Generator;

/// <summary>The compiler's findings in Roslyn's terms.</summary>
internal static class RoslynDiagnostics
{
    public static CodeAnalysis.Diagnostic From(Diagnostic diagnostic) =>
        CodeAnalysis.Diagnostic.Create(Describe(diagnostic.Rule), From(diagnostic.Location), MessageOf(diagnostic));

    public static CodeAnalysis.DiagnosticDescriptor Describe(DiagnosticRule rule, params string[] tags) =>
        new(rule.Id, rule.Title, "{0}", "GrammarGen", From(rule.Severity), isEnabledByDefault: true, customTags: tags);

    /// <summary>MSBuild and editors read a diagnostic as one line.</summary>
    public static string MessageOf(Diagnostic diagnostic) =>
        string.Join(" ", diagnostic.Message.Split('\n').Select(line => line.Trim()));

    private static CodeAnalysis.DiagnosticSeverity From(Severity severity) => severity switch
    {
        Severity.Error => CodeAnalysis.DiagnosticSeverity.Error,
        Severity.Warning => CodeAnalysis.DiagnosticSeverity.Warning,
        _ => CodeAnalysis.DiagnosticSeverity.Info,
    };

    // Outside C# source, it is the line and column that are shown and navigated to, not the span.
    private static CodeAnalysis.Location From(SourceLocation location)
    {
        var position = new LinePosition(Math.Max(0, location.Line - 1), Math.Max(0, location.Column - 1));
        return string.IsNullOrEmpty(location.File)
            ? CodeAnalysis.Location.None
            : CodeAnalysis.Location.Create(location.File, default, new LinePositionSpan(position, position));
    }
}
