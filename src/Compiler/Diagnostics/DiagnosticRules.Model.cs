namespace GrammarGen.Compiler.Diagnostics;

// What is wrong with a grammar that could be read: types (GG11xx), instances (GG12xx) and settings (GG13xx).
internal static partial class DiagnosticRules
{
    public static readonly DiagnosticRule UndefinedType = new("GG1101", Severity.Error, "Undefined type");

    public static readonly DiagnosticRule Redefinition = new("GG1102", Severity.Warning, "Name defined again");

    public static readonly DiagnosticRule BadSupertypes = new("GG1103", Severity.Error, "Bad supertypes");

    public static readonly DiagnosticRule UndefinedFeature = new("GG1104", Severity.Error, "Undefined feature");

    public static readonly DiagnosticRule AmbiguousFeature = new("GG1105", Severity.Error, "Feature introduced twice");

    public static readonly DiagnosticRule Clash = new("GG1106", Severity.Error, "Constraints do not unify");

    public static readonly DiagnosticRule CyclicStructure = new("GG1107", Severity.Error, "Cyclic feature structure");

    public static readonly DiagnosticRule RecursiveType = new("GG1108", Severity.Error, "Type contains itself");

    public static readonly DiagnosticRule GrammarTooLarge = new("GG1109", Severity.Error, "Limit passed");

    public static readonly DiagnosticRule Repetition = new("GG1110", Severity.Info, "Definition is repeated");

    public static readonly DiagnosticRule BadDaughters = new("GG1201", Severity.Error, "Rule has no proper daughters");

    public static readonly DiagnosticRule NoOrthography = new("GG1202", Severity.Warning, "Entry has no spelling");

    public static readonly DiagnosticRule BadAffix = new("GG1203", Severity.Error, "Bad affix pattern");

    public static readonly DiagnosticRule UnknownIrregularRule =
        new("GG1204", Severity.Warning, "Irregular form names no lexical rule");

    public static readonly DiagnosticRule UnknownStatus = new("GG1205", Severity.Warning, "Unknown instance status");

    public static readonly DiagnosticRule OrphanAddendum = new("GG1206", Severity.Error, "Addendum to no instance");

    public static readonly DiagnosticRule BadSetting = new("GG1301", Severity.Error, "Missing or bad setting");

    public static readonly DiagnosticRule UnknownSettingName =
        new("GG1302", Severity.Warning, "Setting names something that is not defined");

    public static readonly DiagnosticRule IgnoredKey = new("GG1303", Severity.Info, "Setting is not needed");

    public static readonly DiagnosticRule UnknownKey = new("GG1304", Severity.Warning, "Unknown setting");

    public static readonly DiagnosticRule UnsupportedKey = new("GG1305", Severity.Warning, "Setting is not supported");
}
