namespace GrammarGen.Compiler.Diagnostics;

// GG300x: reading .tag files. GG302x: reading XMG's XML.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule TagSyntax = new("GG3001", Severity.Error, "Syntax error in a .tag file");

    public static readonly DiagnosticRule TagVersion =
        new("GG3002", Severity.Error, "The version of a .tag file is missing or unknown");

    public static readonly DiagnosticRule XmgSyntax = new("GG3020", Severity.Error, "Malformed XMG file");

    public static readonly DiagnosticRule XmgUnsupported =
        new("GG3021", Severity.Warning, "A part of an XMG grammar is not supported");

    public static readonly DiagnosticRule XmgNoLexicon =
        new("GG3022", Severity.Warning, "An XMG grammar has no lemma file or no morph file");
}
