using System.Text.RegularExpressions;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Diagnostics;

/// <summary>
/// The comments that silence warnings: <c>; grammargen: disable ID...</c> for a definition, and
/// <c>; grammargen: disable-file ID... ["path"]</c> for a file. With no ids they silence all but errors.
/// </summary>
internal sealed class Silences
{
    private const string Mark = "grammargen:";

    private static readonly Regex Comment = new(@"^(?<code>[^;]*);+\s*" + Mark + "(?<rest>.*)$");

    private static readonly Regex Directive = new(
        @"^\s*disable(?<file>-file)?([\s,]+(?<id>(?i:GG)\d{4}))*(?(file)(\s+""(?<path>[^""]+)"")?)\s*(;.*)?$");

    private readonly Dictionary<string, List<Range>> _ranges = [];

    public static Silences Read(
        IReadOnlyDictionary<string, string> files, IEnumerable<Definition> definitions, DiagnosticBag diagnostics)
    {
        var silences = new Silences();
        foreach (var file in files.Where(file => file.Value.Contains(Mark)))
        {
            List<int> starts = [.. definitions.Where(definition => definition.Location.File == file.Key)
                .Select(definition => definition.Location.Line).Distinct().OrderBy(line => line)];
            foreach (var line in SourceText.Of(file.Key, file.Value).Lines())
            {
                if (Comment.Match(line.ToString()) is { Success: true } comment
                    && silences.Add(comment, line.Location, starts, files) is { } fault)
                {
                    var at = line.Location with { Column = comment.Groups["code"].Length + 1 };
                    diagnostics.Report(
                        DiagnosticRules.BadSilence, at, Mark, $"This comment silences nothing: {fault}.");
                }
            }
        }

        return silences;
    }

    public bool Covers(Diagnostic diagnostic) => Covers(diagnostic.Rule, diagnostic.Location);

    public bool Covers(DiagnosticRule rule, SourceLocation at) =>
        rule.Severity != Severity.Error
        && _ranges.TryGetValue(at.File ?? "", out var ranges)
        && ranges.Exists(range =>
            range.First <= at.Line && at.Line < range.End && (range.Ids.Length == 0 || range.Ids.Contains(rule.Id)));

    /// <summary>Null, or what is wrong with the comment.</summary>
    private string? Add(Match comment, SourceLocation at, List<int> starts, IReadOnlyDictionary<string, string> files)
    {
        if (Directive.Match(comment.Groups["rest"].Value) is not { Success: true } directive)
        {
            return "write 'disable GG2001' for a definition, or 'disable-file GG2001' for the file";
        }

        string[] ids = [.. directive.Groups["id"].Captures.Cast<Capture>().Select(id => id.Value.ToUpperInvariant())];
        var file = directive.Groups["path"] is { Success: true } path
            ? SourcePath.Resolve(at.File, path.Value)
            : at.File;
        var range = new Range(0, int.MaxValue, ids);
        if (!directive.Groups["file"].Success)
        {
            // After code, the comment is about the definition that it stands in; alone, about the next.
            var index = string.IsNullOrWhiteSpace(comment.Groups["code"].Value)
                ? starts.FindIndex(line => line > at.Line)
                : starts.FindLastIndex(line => line <= at.Line);
            if (index < 0)
            {
                return "no definition follows it";
            }

            range = new Range(starts[index], index + 1 < starts.Count ? starts[index + 1] : int.MaxValue, ids);
        }

        if (!_ranges.TryGetValue(file, out var ranges))
        {
            ranges = _ranges[file] = [];
        }

        ranges.Add(range);
        return files.ContainsKey(file) ? null : $"'{file}' is not among the grammar's files";
    }

    /// <summary>Lines from the first to before the end. With no ids, all rules are silenced.</summary>
    private sealed record Range(int First, int End, string[] Ids);
}
