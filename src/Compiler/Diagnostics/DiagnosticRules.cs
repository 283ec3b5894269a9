namespace GrammarGen.Compiler.Diagnostics;

/// <summary>The catalogue. Each range of ids has a file of its own.</summary>
internal static partial class DiagnosticRules
{
    public static IEnumerable<DiagnosticRule> All =>
        typeof(DiagnosticRules).GetFields().Select(member => member.GetValue(null)).OfType<DiagnosticRule>();
}
