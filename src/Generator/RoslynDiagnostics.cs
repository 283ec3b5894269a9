using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using Microsoft.CodeAnalysis.Text;
using CodeAnalysis = Microsoft.CodeAnalysis;

namespace GrammarGen.Generator;

/// <summary>The compiler's findings in Roslyn's terms.</summary>
internal static class RoslynDiagnostics
{
    public static CodeAnalysis.Diagnostic From(Diagnostic diagnostic)
    {
        var (id, severity, title) = diagnostic.Rule;
        var descriptor = new CodeAnalysis.DiagnosticDescriptor(id, title, "{0}", "GrammarGen", From(severity), true);

        // MSBuild and editors read a diagnostic as one line.
        string message = string.Join(" ", diagnostic.Message.Split('\n').Select(line => line.Trim()));
        return CodeAnalysis.Diagnostic.Create(descriptor, From(diagnostic.Location), message);
    }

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
