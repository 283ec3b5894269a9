using System.CommandLine;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host;

/// <summary>The command line of a binary that <c>grammargen publish</c> made.</summary>
internal static class PublishedProgram
{
    public static int Run(string[] args, Func<HpsgParser> load) => Run(args, load, Terminal.OfProcess());

    public static int Run(string[] args, Func<HpsgParser> load, Terminal terminal)
    {
        var engine = Options.Choice(
            "--engine", "Parse with the grammar's own routines, or with its tables alone.", "generated", "tables");
        var root = new RootCommand("Parses sentences, one a line, with the grammar that is built in.");
        ParseCommand.Define(
            root, terminal, arguments => arguments.GetValue(engine) == "tables" ? load().WithoutRoutines() : load());
        root.Add(engine);
        return CommandRunner.Run(root, args, terminal);
    }
}
