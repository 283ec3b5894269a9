using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;

namespace GrammarGen.Tests.Analyzers;

/// <summary>Diagnostics as the testing library takes them.</summary>
internal static class Expected
{
    public static DiagnosticResult At(
        string id, string file, int line, string name, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        new DiagnosticResult(id, severity).WithSpan(GrammarProject.PathOf(file), line, 1, line, 1 + name.Length);

    public static DiagnosticResult Unused(string file, int line, string name) => At("GG2001", file, line, name);

    /// <summary>The types t1, t2 and so on, one a line.</summary>
    public static string Numbered(int count) =>
        string.Concat(Enumerable.Range(1, count).Select(i => $"t{i} := *top*.\n"));

    /// <summary>A finding at each of <see cref="Numbered"/>.</summary>
    public static IEnumerable<DiagnosticResult> AtNumbered(
        string id, string file, int count, DiagnosticSeverity severity) =>
        Enumerable.Range(1, count).Select(i => At(id, file, i, $"t{i}", severity));
}
