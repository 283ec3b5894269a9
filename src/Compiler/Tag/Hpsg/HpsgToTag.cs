using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;
using GrammarGen.Parsing;
using GrammarGen.Signs;
using GrammarGen.Tag;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Compiles an HPSG to a TAG, after Kasper, Kiefer, Netter and Vijay-Shanker (1995). Their algorithm needs every schema
/// to select and reduce. Here one that does not, or with which projection does not end, becomes an auxiliary tree
/// without an anchor, so the TAG has all derivations of the HPSG even then.
/// </summary>
internal sealed class HpsgToTag(CheckedGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private readonly Settings _settings = new(grammar.Sources.Config, diagnostics);

    /// <summary>Null if there are errors.</summary>
    public TagGrammar? Compile()
    {
        using var memory = new SignMemory();
        using var workspace = new Workspace(grammar.Tables, null, memory);
        workspace.BeginCompiling(cancellation);
        try
        {
            return Compile(workspace);
        }
        catch (Exception exception) when (GrammarLimitException.ExcessOf(exception) is { } excess)
        {
            var message = $"The grammar cannot be compiled to a TAG: it has {excess}.";
            Report(DiagnosticRules.CannotCompileToTag, "grammar-top", message);
            return null;
        }
    }

    private TagGrammar? Compile(Workspace workspace)
    {
        var analyzer = new SchemaAnalyzer(grammar, workspace, _settings, diagnostics);
        var schemata = analyzer.Analyze();
        var selectors = new SelectorTable { Raised = analyzer.Raised, Null = SchemaAnalyzer.NullOf(grammar) };
        var closure = new LexicalClosure(grammar, workspace, cancellation);
        List<LexicalSign>? words = null;

        // Each round that fails takes the selector feature from one schema, so the rounds end.
        while (!diagnostics.HasErrors)
        {
            selectors.Lists = SelectorFeatures(schemata);
            words ??= closure.Close(selectors);
            try
            {
                var families = new Phases(workspace, selectors, cancellation).Run(words, schemata);
                ReportOmissions(closure.Endless);
                return new ProjectionWriter(grammar, selectors, schemata).Write(families);
            }
            catch (RunawayException runaway)
            {
                ReportRunaway(runaway);
                schemata[runaway.Schema.Rule] = runaway.Schema with { SelectorFeature = null };
            }
        }

        return null;
    }

    /// <summary>Each once, in the order of the schemata.</summary>
    private static FeatureId[][] SelectorFeatures(List<Schema> schemata)
    {
        List<FeatureId[]> paths = [];
        foreach (var schema in schemata)
        {
            if (schema.SelectorFeature is { } path && !paths.Exists(known => known.SequenceEqual(path)))
            {
                paths.Add(path);
            }
        }

        return [.. paths];
    }

    private void ReportRunaway(RunawayException runaway)
    {
        var rule = grammar.Model.Instances.Rules[runaway.Schema.Rule];
        var message = $"The rule '{rule.Name}' {runaway.Message}; it becomes an auxiliary tree without an anchor.";
        diagnostics.Report(DiagnosticRules.EndlessProjection, rule.Location, rule.Name, message);
    }

    private void ReportOmissions(LexicalSign? endless)
    {
        if (endless is not null)
        {
            var message = $"Lexical rules such as '{endless.Rules.LastOrDefault()}' give '{endless.Type}' "
                + $"a list of over {Skeleton.MaxItems} items. A sentence with such a word gets an error.";
            Report(DiagnosticRules.TagDiffers, "grammar-top", message);
        }

        if (grammar.Model.Instances.NonIdiomRoot is not null)
        {
            var message = "The TAG does not check idioms, so it may have more readings.";
            Report(DiagnosticRules.TagDiffers, "non-idiom-root", message);
        }
    }

    private void Report(DiagnosticRule rule, string key, string message) =>
        diagnostics.Report(rule, _settings.Location(key), key, message);
}
