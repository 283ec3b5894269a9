using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Types;

namespace GrammarGen.Compiler.Analysis;

/// <summary>The checks from GG2002 on. One that meets a limit says nothing, since a warning must be true.</summary>
internal static class Lints
{
    public static void Run(CheckedGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var model = grammar.Model;
        var definitions = new ModelDefinitions(model);
        RepeatedConstraints.Report(model, definitions, diagnostics, cancellation);
        RedundantSupertypes.Report(model, definitions, diagnostics, cancellation);
        LoneCoreferences.Report(definitions, diagnostics, cancellation);
        try
        {
            ReportOnSigns(grammar, diagnostics, cancellation);
        }
        catch (Exception exception) when (GrammarLimitException.ExcessOf(exception) is not null)
        {
            // Some rule or entry is too large, and nothing is certain without it.
        }
    }

    private static void ReportOnSigns(CheckedGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var instances = grammar.Model.Instances;
        using var outlines = new Outlines(grammar.Tables, cancellation);
        var supply = new SignSupply(outlines);
        UnfedRules.Report(instances, outlines, supply, diagnostics);
        new EndlessRules(instances, outlines, supply).Report(diagnostics);
        UnusableEntries.Report(instances, outlines, diagnostics);
        new GlbsInMrs(grammar.Model, outlines).Report(supply, diagnostics);
    }
}
