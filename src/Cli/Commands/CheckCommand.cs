using System.CommandLine;
using System.Text;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Host;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Commands;

/// <summary>Prints all of a grammar's diagnostics. Here they are the result, so they go to standard output.</summary>
internal static class CheckCommand
{
    public static Command Create(GrammarOption grammar, Terminal terminal)
    {
        var format = Options.Choice("--format", "What to print.", "text", "json");
        var command = new Command("check", "Report all that is wrong with a grammar.") { grammar.Option, format };
        command.SetAction(arguments =>
        {
            var build = grammar.Build(arguments);
            bool isJson = arguments.GetValue(format) == "json";
            foreach (var diagnostic in build.Diagnostics)
            {
                terminal.Output.WriteLine(isJson ? ToJson(diagnostic) : diagnostic.ToString());
            }

            terminal.Error.WriteLine($"{Count(Severity.Error, "error")}, {Count(Severity.Warning, "warning")}");
            return build.Tables is null ? ExitStatus.Failed : ExitStatus.Done;

            string Count(Severity severity, string noun) =>
                Wording.Count(build.Diagnostics.Count(d => d.Rule.Severity == severity), noun);
        });
        return command;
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
