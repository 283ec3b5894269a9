using GrammarGen.Compiler.Cleaning;
using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Analysis;

/// <summary>What can be said of a grammar that compiles: the diagnostics from GG2001 on.</summary>
internal static class GrammarAnalysis
{
    public static IReadOnlyList<Diagnostic> Run(CheckedGrammar grammar, CancellationToken cancellation = default)
    {
        var diagnostics = new DiagnosticBag();
        SpringCleaner.Report(grammar, diagnostics, cancellation);
        Lints.Run(grammar, diagnostics, cancellation);
        return [.. diagnostics.Items.Where(finding => !grammar.Sources.Silences.Covers(finding))];
    }
}
