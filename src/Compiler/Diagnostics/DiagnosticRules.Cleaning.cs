namespace GrammarGen.Compiler.Diagnostics;

internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule UnusedType = new("GG2001", Severity.Warning, "Unused type");
}
