namespace GrammarGen.Compiler.Diagnostics;

// GG31xx: what is wrong with a TAG that could be read.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule BadFoot = new("GG3101", Severity.Error, "Foot does not match its root");

    public static readonly DiagnosticRule NoAnchor = new("GG3102", Severity.Warning, "Tree has no anchor");

    public static readonly DiagnosticRule MalformedTree = new("GG3103", Severity.Error, "Malformed tree");

    public static readonly DiagnosticRule ContradictoryEquation =
        new("GG3104", Severity.Warning, "Equations cannot hold");

    public static readonly DiagnosticRule UnknownNode = new("GG3105", Severity.Warning, "Equation names no node");

    public static readonly DiagnosticRule UnknownFamily = new("GG3106", Severity.Warning, "Unknown tree or family");

    public static readonly DiagnosticRule UnselectedTree = new("GG3107", Severity.Warning, "No entry selects a tree");

    public static readonly DiagnosticRule BadTemplate =
        new("GG3108", Severity.Warning, "Unknown or recursive template");

    public static readonly DiagnosticRule AnchorsDoNotFit =
        new("GG3109", Severity.Warning, "An entry's anchors do not fit a tree");

    public static readonly DiagnosticRule BadStart = new("GG3110", Severity.Error, "No tree can start a derivation");

    public static readonly DiagnosticRule UnknownTag = new("GG3111", Severity.Warning, "Unknown tag");
}
