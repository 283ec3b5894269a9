namespace GrammarGen.Compiler.Diagnostics;

// What is wrong with token mapping, lexical filtering and generic entries (GG14xx).
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule BadMappingRule = new("GG1401", Severity.Error, "Malformed mapping rule");

    public static readonly DiagnosticRule BadPosition = new("GG1402", Severity.Error, "Bad position constraint");

    public static readonly DiagnosticRule BadCapture = new("GG1403", Severity.Error, "Bad reference to a capture");

    public static readonly DiagnosticRule FilterHasOutput =
        new("GG1404", Severity.Warning, "Lexical filtering rule has an output");

    public static readonly DiagnosticRule TokenMappingIsOff =
        new("GG1405", Severity.Warning, "Instances need token mapping, which is off");
}
