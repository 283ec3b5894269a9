using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Compiler.Analysis;

/// <summary>What can be said of a grammar that compiles: the diagnostics from GG2001 on.</summary>
internal static class GrammarAnalysis
{
    public static IReadOnlyList<Diagnostic> Run(CheckedGrammar grammar, CancellationToken cancellation = default)
    {
        var diagnostics = new DiagnosticBag();
        return diagnostics.Items;
    }
}
