using System.Text.Json;
using System.Text.Json.Nodes;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Host;

namespace GrammarGen.Cli.Reporting;

/// <summary>Diagnostics as a log in SARIF 2.1.0, which code hosts and editors read.</summary>
internal static class SarifReport
{
    private const string BaseId = "SRCROOT";

    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, NewLine = "\n" };

    /// <param name="diagnostics">The results.</param>
    /// <param name="sources">Says where each marked name ends.</param>
    /// <param name="folder">Files below it get relative URIs, which stay right in another checkout.</param>
    public static string Of(IReadOnlyList<Diagnostic> diagnostics, SourceLines sources, string folder)
    {
        var rules = diagnostics.Select(diagnostic => diagnostic.Rule).Distinct().OrderBy(rule => rule.Id).ToList();
        var driver = new JsonObject
        {
            ["name"] = "GrammarGen",
            ["version"] = Wording.Version,
            ["rules"] = new JsonArray([.. rules.Select(Describe)]),
        };
        var results = diagnostics.Select(diagnostic => new JsonObject
        {
            ["ruleId"] = diagnostic.Rule.Id,
            ["ruleIndex"] = rules.IndexOf(diagnostic.Rule),
            ["level"] = Level(diagnostic.Rule),
            ["message"] = Text(diagnostic.Message),
            ["locations"] = string.IsNullOrEmpty(diagnostic.Location.File)
                ? []
                : new JsonArray(new JsonObject { ["physicalLocation"] = Place(diagnostic, sources, folder) }),
            ["properties"] = new JsonObject { ["subject"] = diagnostic.Subject },
        });
        string baseUri = FileUri(Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar);
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["originalUriBaseIds"] = new JsonObject { [BaseId] = new JsonObject { ["uri"] = baseUri } },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray([.. results]),
        };
        return new JsonObject
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new JsonArray(run),
        }.ToJsonString(Layout);
    }

    private static JsonObject Describe(DiagnosticRule rule) => new()
    {
        ["id"] = rule.Id,
        ["shortDescription"] = Text(rule.Title),
        ["defaultConfiguration"] = new JsonObject { ["level"] = Level(rule) },
    };

    private static JsonObject Place(Diagnostic diagnostic, SourceLines sources, string folder)
    {
        var (file, line, column) = diagnostic.Location;
        string path = Path.GetFullPath(file, folder), relative = Path.GetRelativePath(folder, path);
        bool isOutside = Path.IsPathRooted(relative) || relative.Split(Path.DirectorySeparatorChar)[0] == "..";
        var region = new JsonObject { ["startLine"] = Math.Max(1, line), ["startColumn"] = Math.Max(1, column) };
        if (sources.At(diagnostic.Location, diagnostic.Subject) is { } excerpt)
        {
            region["endColumn"] = Math.Max(column, excerpt.End + 1);
        }

        return new JsonObject
        {
            ["artifactLocation"] = isOutside
                ? new JsonObject { ["uri"] = FileUri(path) }
                : new JsonObject { ["uri"] = Escape(relative), ["uriBaseId"] = BaseId },
            ["region"] = region,
        };
    }

    // System.Uri would take a % or a # in a file's name for its own syntax.
    private static string FileUri(string path) =>
        path is [_, ':', ..] ? $"file:///{path[..2]}{Escape(path[2..])}"
        : path.StartsWith(@"\\", StringComparison.Ordinal) ? $"file:{Escape(path)}"
        : $"file://{Escape(path)}";

    private static string Escape(string path) =>
        string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    // Single braces would be placeholders.
    private static JsonObject Text(string text) => new() { ["text"] = text.Replace("{", "{{").Replace("}", "}}") };

    private static string Level(DiagnosticRule rule) => rule.Severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        _ => "note",
    };
}
