using System.Collections.Immutable;
using GrammarGen.Analyzers;
using GrammarGen.Analyzers.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Testing.Model;
using Microsoft.CodeAnalysis.Text;

namespace GrammarGen.Tests.Analyzers;

/// <summary>
/// The testing library's own loop passes over diagnostics outside C#. So this takes the workspace from the library and
/// lets it apply actions, but asks for them as an IDE does in an additional file.
/// </summary>
internal sealed class FixTest : CSharpCodeFixTest<GrammarAnalyzer, UnusedTypeFix, DefaultVerifier>
{
    public FixTest(GrammarProject project) => project.AddTo(TestState);

    /// <summary>Files that are edited between the diagnostic and the fix.</summary>
    public Dictionary<string, string> Edits { get; } = [];

    public async Task<List<CodeAction>> OffersAsync(string type) => await OffersAsync(await OpenAsync(), type);

    /// <summary>The files that the fix at a type changes, with their new texts.</summary>
    public async Task<Dictionary<string, string>> FixAsync(string type, Extent extent = Extent.MarkedTypes)
    {
        var project = await OpenAsync();
        var offers = await OffersAsync(project, type);
        return await ApplyAsync(project, offers.Single(offer => offer.EquivalenceKey == extent.ToString()));
    }

    public async Task<Dictionary<string, string>> FixAllAsync(FixAllScope scope, Extent extent)
    {
        var (project, fix) = (await OpenAsync(), new UnusedTypeFix());
        var context = new FixAllContext(
            project, fix, scope, extent.ToString(), fix.FixableDiagnosticIds, new Marks(), CancellationToken.None);
        Assert.Contains(scope, fix.GetFixAllProvider().GetSupportedFixAllScopes());
        return await ApplyAsync(project, (await fix.GetFixAllProvider().GetFixAsync(context))!);
    }

    private Task<Project> OpenAsync() => CreateProjectAsync(
        new EvaluatedProjectState(TestState, ReferenceAssemblies),
        ImmutableArray<EvaluatedProjectState>.Empty,
        CancellationToken.None);

    private async Task<List<CodeAction>> OffersAsync(Project project, string type)
    {
        var mark = (await new Marks().GetAllDiagnosticsAsync(project, default))
            .Single(diagnostic => diagnostic.Properties[AnalyzerRules.Subject] == type);
        foreach (var (name, text) in Edits)
        {
            var id = Find(GrammarProject.PathOf(name)).Id;
            project = project.Solution.WithAdditionalDocumentText(id, SourceText.From(text)).GetProject(project.Id)!;
        }

        List<CodeAction> offers = [];
        await new UnusedTypeFix().RegisterCodeFixesAsync(
            new CodeFixContext(Find(mark.Location.GetLineSpan().Path), mark, (offer, _) => offers.Add(offer), default));
        return offers;

        TextDocument Find(string path) => project.AdditionalDocuments.Single(document => document.FilePath == path);
    }

    private async Task<Dictionary<string, string>> ApplyAsync(Project project, CodeAction action)
    {
        var (after, invalid) = await ApplyCodeActionAsync(project, action, Verify, default);
        invalid?.Throw();
        Dictionary<string, string> changed = [];
        foreach (var id in after.GetChanges(project).GetChangedAdditionalDocuments())
        {
            var document = after.GetAdditionalDocument(id)!;
            changed[Path.GetFileName(document.Name)] = (await document.GetTextAsync()).ToString();
        }

        return changed;
    }

    private sealed class Marks : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project, CancellationToken cancellationToken)
        {
            var analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new GrammarAnalyzer());
            var found = await (await project.GetCompilationAsync(cancellationToken))!
                .WithAnalyzers(analyzers, project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync(cancellationToken);
            return found.Where(diagnostic => diagnostic.Id == "GG2001");
        }

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) => GetAllDiagnosticsAsync(project, cancellationToken);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document, CancellationToken cancellationToken) => Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
