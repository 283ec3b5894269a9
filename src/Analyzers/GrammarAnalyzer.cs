using System.Collections.Immutable;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Generator;
using GrammarGen.Generator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Diagnostic = Microsoft.CodeAnalysis.Diagnostic;
using Finding = GrammarGen.Compiler.Diagnostics.Diagnostic;

namespace GrammarGen.Analyzers;

/// <summary>
/// Reports the analysis of each <c>Grammar</c> item. It goes file by file, because an IDE marks in an open file only
/// what was reported for that file; the work is done once for the grammar.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class GrammarAnalyzer(GrammarBuilder builder) : DiagnosticAnalyzer
{
    public GrammarAnalyzer()
        : this(GrammarBuilder.Shared)
    {
    }

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        AnalyzerRules.Descriptors.Values.OrderBy(rule => rule.Id, StringComparer.Ordinal).ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterAdditionalFileAction(Analyze);
    }

    private void Analyze(AdditionalFileAnalysisContext context)
    {
        var (file, cancellation) = (context.AdditionalFile, context.CancellationToken);
        string path = SourcePath.Normalize(file.Path);
        var all = Merge(path, [
            .. GrammarInput.AllOf(context.Options.AdditionalFiles, cancellation)
                .Where(input => input.Texts.Items.Contains(file))
                .Select(input => builder.VersionOf(input).Findings(cancellation))]);
        var here = all.Where(finding => IsIn(path, finding)).ToList();
        if (here.Count == 0 || file.GetText(cancellation) is not { } text)
        {
            return;
        }

        var places = new FilePlaces(file.Path, text);
        var crowds = here.GroupBy(finding => finding.Rule)
            .Where(group => Crowds.IsCrowd(group, all)
                && !AnalyzerRules.IsConfigured(group.Key, context.Compilation.Options, cancellation))
            .ToList();
        foreach (var finding in crowds.Count == 0 ? here : here.Prepend(Crowds.Summarize(crowds)))
        {
            var descriptor = AnalyzerRules.Descriptors[finding.Rule.Id];
            bool isLowered = crowds.Exists(crowd => crowd.Key == finding.Rule);
            context.ReportDiagnostic(Diagnostic.Create(
                descriptor,
                places.Of(finding),
                isLowered ? DiagnosticSeverity.Info : descriptor.DefaultSeverity,
                additionalLocations: null,
                ImmutableDictionary<string, string?>.Empty.Add(AnalyzerRules.Subject, finding.Subject),
                RoslynDiagnostics.MessageOf(finding)));
        }
    }

    /// <summary>The findings of grammars that share a file. A type there is unused only if all say so.</summary>
    private static IReadOnlyList<Finding> Merge(string path, List<IReadOnlyList<Finding>> grammars)
    {
        if (grammars is [var only])
        {
            return only;
        }

        return
        [
            .. grammars.SelectMany(findings => findings.Select(finding => (Finding: finding, Grammar: findings)))
                .GroupBy(pair => (pair.Finding.Rule, pair.Finding.Location, pair.Finding.Subject))
                .Where(same => same.Key.Rule != DiagnosticRules.UnusedType || !IsIn(path, same.First().Finding)
                    || same.Select(pair => pair.Grammar).Distinct().Count() == grammars.Count)
                .Select(same => same.First().Finding),
        ];
    }

    // A fault is placed by MSBuild's path for the config, all else by the compiler's.
    private static bool IsIn(string path, Finding finding) => finding.Location.File?.Replace('\\', '/') == path;
}
