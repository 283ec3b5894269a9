using System.Collections.Immutable;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Generator;
using Microsoft.CodeAnalysis;

namespace GrammarGen.Analyzers;

/// <summary>The rules that the analyzer reports: those from GG2000 on, and its own fault.</summary>
internal static class AnalyzerRules
{
    /// <summary>The key under which a diagnostic's properties hold the name that it is about.</summary>
    public const string Subject = "Subject";

    public static ImmutableDictionary<string, DiagnosticDescriptor> Descriptors { get; } = DiagnosticRules.All
        .Where(rule => rule.Id.StartsWith("GG2", StringComparison.Ordinal))
        .Append(DiagnosticRules.AnalysisFault)
        .ToImmutableDictionary(rule => rule.Id, Describe);

    /// <summary>Whether NoWarn, WarningsAsErrors, a rule set or a .globalconfig gives the rule a severity.</summary>
    public static bool IsConfigured(DiagnosticRule rule, CompilationOptions options, CancellationToken cancellation) =>
        (options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var set) && set != ReportDiagnostic.Default)
        || (options.SyntaxTreeOptionsProvider is { } configs
            && configs.TryGetGlobalDiagnosticValue(rule.Id, cancellation, out set) && set != ReportDiagnostic.Default);

    private static DiagnosticDescriptor Describe(DiagnosticRule rule) => rule == DiagnosticRules.UnusedType
        ? RoslynDiagnostics.Describe(rule, WellKnownDiagnosticTags.Unnecessary)
        : RoslynDiagnostics.Describe(rule);
}
