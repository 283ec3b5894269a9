namespace GrammarGen.Compiler.Diagnostics;

// GG32xx: compiling HPSG to TAG.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule UnanchoredSchema =
        new("GG3201", Severity.Warning, "Schema does not select and reduce");

    public static readonly DiagnosticRule UnarySchema =
        new("GG3202", Severity.Info, "Schema reduces without selecting");

    public static readonly DiagnosticRule EndlessProjection =
        new("GG3203", Severity.Warning, "Projection does not end");

    public static readonly DiagnosticRule CannotCompileToTag =
        new("GG3204", Severity.Error, "Grammar is too large for a TAG");

    public static readonly DiagnosticRule TagDiffers = new("GG3205", Severity.Warning, "The TAG leaves something out");

    public static readonly DiagnosticRule BadTypedTree = new("GG3206", Severity.Error, "Tree does not fit its HPSG");
}
