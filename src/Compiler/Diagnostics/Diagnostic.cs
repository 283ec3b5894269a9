using System.Globalization;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Diagnostics;

internal enum Severity
{
    Info,
    Warning,
    Error,
}

/// <summary>One kind of finding. <see cref="DiagnosticRules"/> is the catalogue.</summary>
internal sealed record DiagnosticRule(string Id, Severity Severity, string Title);

/// <summary>A finding. Its subject is the name that it is about: a type, an instance, a key or a file.</summary>
internal sealed record Diagnostic(DiagnosticRule Rule, SourceLocation Location, string Subject, string Message)
{
    /// <summary>The form that editors and MSBuild recognise.</summary>
    public override string ToString() => string.Format(
        CultureInfo.InvariantCulture,
        "{0}({1},{2}): {3} {4}: {5}",
        Location.File, Location.Line, Location.Column, Rule.Severity.ToString().ToLowerInvariant(), Rule.Id, Message);
}
