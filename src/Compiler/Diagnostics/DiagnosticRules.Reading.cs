namespace GrammarGen.Compiler.Diagnostics;

// GG1001 to GG1099: what the readers find, before any name is resolved.
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule MissingFile = new("GG1001", Severity.Error, "A file cannot be read");

    public static readonly DiagnosticRule MissingOptionalFile =
        new("GG1002", Severity.Warning, "A file that parsing can do without cannot be read");

    public static readonly DiagnosticRule IncludeCycle = new("GG1003", Severity.Error, "A file includes itself");

    public static readonly DiagnosticRule NestedTooDeeply = new("GG1004", Severity.Error, "Nesting is too deep");

    public static readonly DiagnosticRule TdlSyntax = new("GG1010", Severity.Error, "Syntax error in TDL");

    public static readonly DiagnosticRule MissingFullStop = new("GG1011", Severity.Error, "A full stop is missing");

    public static readonly DiagnosticRule Unclosed =
        new("GG1012", Severity.Error, "A string, regular expression or comment is not closed");

    public static readonly DiagnosticRule UnbalancedEnvironment =
        new("GG1013", Severity.Error, ":begin and :end do not match");

    public static readonly DiagnosticRule BadSilence = new("GG1014", Severity.Warning, "A comment silences nothing");

    public static readonly DiagnosticRule ConfigSyntax = new("GG1020", Severity.Error, "Syntax error in the config");

    public static readonly DiagnosticRule StrayConfigText =
        new("GG1021", Severity.Warning, "Stray text after the config's last full stop");

    public static readonly DiagnosticRule BadFileSetting =
        new("GG1022", Severity.Error, "A setting does not name the file that it should");

    public static readonly DiagnosticRule IrregularFormSyntax =
        new("GG1030", Severity.Warning, "A line of irregular forms is malformed");

    public static readonly DiagnosticRule VpmSyntax = new("GG1040", Severity.Error, "Syntax error in the VPM");

    public static readonly DiagnosticRule ReppSyntax = new("GG1050", Severity.Error, "Syntax error in a REPP file");

    public static readonly DiagnosticRule UnknownReppOperator =
        new("GG1051", Severity.Warning, "A line of a REPP file has no known operator");

    public static readonly DiagnosticRule ReppGroup = new("GG1052", Severity.Error, "A REPP group or call is wrong");

    public static readonly DiagnosticRule BadRegex =
        new("GG1053", Severity.Error, "A regular expression or its replacement is malformed");
}
