namespace GrammarGen.Compiler.Diagnostics;

// GG34xx: stochastic tree insertion grammars and their training.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule BadLtig = new("GG3401", Severity.Error, "LTIG file is damaged");

    public static readonly DiagnosticRule BadHeadRule =
        new("GG3402", Severity.Error, "Head or argument rule is malformed");

    public static readonly DiagnosticRule SkippedTree = new("GG3403", Severity.Warning, "Derivation is skipped");

    public static readonly DiagnosticRule UnenrichedTree =
        new("GG3404", Severity.Warning, "Derivation has no categories");
}
