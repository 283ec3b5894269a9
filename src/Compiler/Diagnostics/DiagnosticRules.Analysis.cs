namespace GrammarGen.Compiler.Diagnostics;

// GG20xx: what the analysis finds in a grammar that compiles.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule UnusedType = new("GG2001", Severity.Warning, "Unused type");

    public static readonly DiagnosticRule GlbInMrs = new("GG2002", Severity.Warning, "Generated type in an MRS");

    public static readonly DiagnosticRule RepeatedConstraint = new("GG2003", Severity.Info, "Inherited constraint");

    public static readonly DiagnosticRule RedundantSupertype = new("GG2004", Severity.Info, "Redundant supertype");

    public static readonly DiagnosticRule LoneCoreference = new("GG2005", Severity.Warning, "Coreference used once");

    public static readonly DiagnosticRule UnfedRule = new("GG2006", Severity.Warning, "Rule that nothing can feed");

    public static readonly DiagnosticRule EndlessRule = new("GG2007", Severity.Warning, "Rule that feeds itself");

    public static readonly DiagnosticRule UnusableEntry = new("GG2008", Severity.Warning, "Entry that nothing accepts");
}
