using GrammarGen.Compiler.Diagnostics;

namespace GrammarGen.Generator;

/// <summary>Findings about a project's Grammar items, as opposed to its grammars.</summary>
internal static class GeneratorRules
{
    public static readonly DiagnosticRule Fault = new("GG1900", Severity.Error, "The generator failed");

    public static readonly DiagnosticRule BadName = new("GG1901", Severity.Error, "Name is not a class name");

    public static readonly DiagnosticRule RepeatedName = new("GG1902", Severity.Error, "Two grammars have one name");

    public static readonly DiagnosticRule BadMetadata = new("GG1904", Severity.Error, "Bad metadata on a Grammar item");

    public static readonly DiagnosticRule Shortage = new("GG1909", Severity.Error, "Out of memory or time");

    /// <summary>Only a warning: the parser does not depend on the analysis.</summary>
    public static readonly DiagnosticRule AnalysisFault = new("GG1903", Severity.Warning, "The analysis failed");
}
