namespace GrammarGen.Compiler.Diagnostics;

// GG35xx: stratified feature grammars.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule SfgSyntax = new("GG3501", Severity.Error, "Syntax error in a .sfg file");

    public static readonly DiagnosticRule SfgVersion =
        new("GG3502", Severity.Error, "The version of a .sfg file is missing or unknown");

    public static readonly DiagnosticRule SfgName =
        new("GG3503", Severity.Error, "An R-sign or a rule is not defined, or not properly");

    public static readonly DiagnosticRule MisplacedNull = new("GG3504", Severity.Error, "Misplaced Null sign");

    public static readonly DiagnosticRule TotallyOpenLabel =
        new("GG3505", Severity.Error, "Totally open label in a lexicalised graph");

    public static readonly DiagnosticRule CyclicPrecedence = new("GG3506", Severity.Error, "Cyclic precedence");

    public static readonly DiagnosticRule AmbiguousUnification =
        new("GG3507", Severity.Warning, "Ambiguous label unification");

    public static readonly DiagnosticRule UncombinedRule =
        new("GG3508", Severity.Warning, "A rule graph combines with nothing");

    public static readonly DiagnosticRule MalformedSGraph = new("GG3509", Severity.Error, "Malformed S-graph");

    public static readonly DiagnosticRule EmptyEntry = new("GG3510", Severity.Warning, "An entry has no graph");

    public static readonly DiagnosticRule SfgLimit =
        new("GG3511", Severity.Error, "A stratified feature grammar passes a limit");
}
