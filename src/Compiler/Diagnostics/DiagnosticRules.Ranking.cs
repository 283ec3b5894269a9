namespace GrammarGen.Compiler.Diagnostics;

// GG16xx: ranking models.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule BadModel = new("GG1601", Severity.Error, "Bad line in a ranking model");

    public static readonly DiagnosticRule UnusedFeatures = new("GG1602", Severity.Warning, "Unused ranking features");
}
