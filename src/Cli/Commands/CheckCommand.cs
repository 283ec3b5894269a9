using System.CommandLine;
using System.Text;
using GrammarGen.Cli.Reporting;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Screens;

namespace GrammarGen.Cli.Commands;

/// <summary>Prints all of a grammar's diagnostics. Here they are the result, so they go to standard output.</summary>
internal static class CheckCommand
{
    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var format = Options.Choice("--format", "What to print.", "text", "json", "sarif");
        var all = new Option<bool>("--all") { Description = "Show every finding of a rule that has many." };
        var only = new Option<string[]>("--only")
        {
            Description = "Show only errors and the findings of these rules, as in GG2001,GG2003.",
            HelpName = "IDS",
        };
        var command = new Command("check", "Report all that is wrong with a grammar.")
        {
            grammar.Option, format, all, only,
        };
        command.SetAction(arguments =>
        {
            var ids = ReadIds(arguments.GetValue(only) ?? []);
            List<Diagnostic> chosen =
                [.. grammar.Check(arguments).Where(d => ids.Count == 0 || IsError(d) || ids.Contains(d.Rule.Id))];
            var hidden = Write(chosen, arguments.GetValue(format), arguments.GetValue(all), terminal);
            terminal.Error.WriteLine(Summary(chosen, hidden));
            return chosen.Exists(IsError) ? ExitStatus.Failed : ExitStatus.Done;
        });
        return command;
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Rule.Severity == Severity.Error;

    private static HashSet<string> ReadIds(string[] lists)
    {
        var ids = lists.SelectMany(list => list.ToUpperInvariant().Split(',', StringSplitOptions.TrimEntries)).ToList();
        return ids.Except(DiagnosticRules.OfGrammars.Select(rule => rule.Id)).FirstOrDefault() is { } unknown
            ? throw new UsageException($"--only takes ids of diagnostics, such as GG2001; there is no '{unknown}'")
            : [.. ids];
    }

    /// <summary>Gives the diagnostics that were only counted.</summary>
    private static List<Diagnostic> Write(
        List<Diagnostic> diagnostics, string? format, bool showsAll, Terminal terminal)
    {
        var output = terminal.Output;
        switch (format)
        {
            case "json":
                diagnostics.ForEach(diagnostic => output.WriteLine(ToJson(diagnostic)));
                return [];
            case "sarif":
                output.WriteLine(SarifReport.Of(diagnostics, SourceLines.OnDisk(), Environment.CurrentDirectory));
                return [];
            default:
                return new TextReport(output, SourceLines.OnDisk(), terminal.OutputScreen.Palette)
                    .Write(diagnostics, showsAll);
        }
    }

    private static string Summary(List<Diagnostic> diagnostics, List<Diagnostic> hidden)
    {
        var counts = diagnostics.ToLookup(diagnostic => diagnostic.Rule.Severity);
        return $"{Count(Severity.Error, "error")}, {Count(Severity.Warning, "warning")}"
            + (counts.Contains(Severity.Info) ? $", {Count(Severity.Info, "info")}" : "")
            + (hidden.Count == 0
                ? ""
                : $"; {hidden.Count} not shown: add --all, or --all --only {hidden[0].Rule.Id} for one rule");

        string Count(Severity severity, string noun) => Wording.Count(counts[severity].Count(), noun);
    }

    private static string ToJson(Diagnostic diagnostic) => new StringBuilder()
        .Append("{\"id\":").AppendJson(diagnostic.Rule.Id)
        .Append(",\"severity\":").AppendJson(diagnostic.Rule.Severity.ToString().ToLowerInvariant())
        .Append(",\"file\":").AppendJson(diagnostic.Location.File)
        .Append(",\"line\":").Append(diagnostic.Location.Line)
        .Append(",\"column\":").Append(diagnostic.Location.Column)
        .Append(",\"subject\":").AppendJson(diagnostic.Subject)
        .Append(",\"message\":").AppendJson(diagnostic.Message)
        .Append('}').ToString();
}
