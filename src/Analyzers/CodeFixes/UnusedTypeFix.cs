using System.Collections.Immutable;
using System.Composition;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Generator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace GrammarGen.Analyzers.CodeFixes;

/// <summary>Offers to remove an unused type, or all of them. Nothing is worked out until an offer is chosen.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp, Name = nameof(UnusedTypeFix), DocumentKinds = [nameof(TextDocumentKind.AdditionalDocument)])]
[Shared]
internal sealed class UnusedTypeFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DiagnosticRules.UnusedType.Id);

    public override FixAllProvider GetFixAllProvider() => new FixAll();

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var document = context.TextDocument;
        var text = await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        if (!AdditionalFiles.IsDecodedRight(text))
        {
            return;
        }

        foreach (var diagnostic in context.Diagnostics)
        {
            Offer($"Remove unused type '{diagnostic.Properties[AnalyzerRules.Subject]}'", Extent.MarkedTypes);
            Offer("Remove all unused types of the grammar", Extent.WholeGrammar);

            void Offer(string title, Extent extent) => context.RegisterCodeFix(
                CodeAction.Create(
                    title,
                    cancellation => TypeRemoval.ApplyAsync(document.Project, [diagnostic], extent, cancellation),
                    extent.ToString()),
                diagnostic);
        }
    }

    /// <summary>Roslyn's batch fixer would compile the grammar once for each type, and merges only C# edits.</summary>
    private sealed class FixAll : FixAllProvider
    {
        // Roslyn has no document scope for additional files.
        public override IEnumerable<FixAllScope> GetSupportedFixAllScopes() =>
            [FixAllScope.Project, FixAllScope.Solution];

        public override Task<CodeAction?> GetFixAsync(FixAllContext context) => Task.FromResult<CodeAction?>(
            CodeAction.Create("Remove unused types", cancellation => ApplyAsync(context, cancellation)));

        private static async Task<Solution> ApplyAsync(FixAllContext context, CancellationToken cancellation)
        {
            var extent = context.CodeActionEquivalenceKey == nameof(Extent.WholeGrammar)
                ? Extent.WholeGrammar
                : Extent.MarkedTypes;
            var solution = context.Solution;
            foreach (var project in context.Scope == FixAllScope.Solution ? solution.Projects : [context.Project])
            {
                var marks = await context.WithCancellationToken(cancellation).GetAllDiagnosticsAsync(project)
                    .ConfigureAwait(false);
                solution = await TypeRemoval.ApplyAsync(solution.GetProject(project.Id)!, marks, extent, cancellation)
                    .ConfigureAwait(false);
            }

            return solution;
        }
    }
}
