namespace GrammarGen.Compiler.Diagnostics;

// GG301x: what the reader of XTAG's files finds.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule XtagSyntax = new("GG3010", Severity.Error, "Syntax error in an XTAG file");

    public static readonly DiagnosticRule XtagLine =
        new("GG3011", Severity.Warning, "A line of an XTAG lexicon, morphology or mapping is malformed");

    public static readonly DiagnosticRule XtagTreeName =
        new("GG3012", Severity.Warning, "An XTAG tree is named as one of the other kind");

    public static readonly DiagnosticRule XtagFamilyName =
        new("GG3013", Severity.Warning, "An XTAG family is not spelt as it is listed");

    public static readonly DiagnosticRule XtagIndex =
        new("GG3014", Severity.Warning, "An XTAG entry is indexed by none of its words");
}
