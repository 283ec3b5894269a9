namespace GrammarGen.Compiler.Diagnostics;

// GG19xx and GG2000: what only a project's build reports, about its Grammar items and about itself.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule GeneratorFault = new("GG1900", Severity.Error, "The generator failed");

    public static readonly DiagnosticRule BadClassName = new("GG1901", Severity.Error, "Name is not a class name");

    public static readonly DiagnosticRule RepeatedClassName =
        new("GG1902", Severity.Error, "Two grammars have one name");

    /// <summary>Only a warning: the parser does not depend on the analysis.</summary>
    public static readonly DiagnosticRule AnalysisFault = new("GG1903", Severity.Warning, "The analysis failed");

    public static readonly DiagnosticRule BadMetadata = new("GG1904", Severity.Error, "Bad metadata on a Grammar item");

    /// <summary>GrammarGen.targets reports it, by its id.</summary>
    public static readonly DiagnosticRule OtherRuntime = new("GG1905", Severity.Error, "Runtime of another release");

    public static readonly DiagnosticRule Shortage = new("GG1909", Severity.Error, "Out of memory or time");

    public static readonly DiagnosticRule ManyFindings = new("GG2000", Severity.Warning, "Many findings in a file");
}
