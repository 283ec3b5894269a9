namespace GrammarGen.Compiler.Diagnostics;

// GG15xx: the SEM-I, the tagger's model and idiom rules.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule SemiSyntax = new("GG1501", Severity.Error, "Syntax error in the SEM-I");

    public static readonly DiagnosticRule BadTaggerModel =
        new("GG1510", Severity.Error, "The tagger's model is damaged");

    public static readonly DiagnosticRule BadIdiomRule =
        new("GG1520", Severity.Warning, "An idiom rule does not do all that it says");
}
