using System.CommandLine;
using GrammarGen.Host.Ace;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host;

/// <summary>The command line of a binary that <c>grammargen publish</c> made.</summary>
internal static class PublishedProgram
{
    public static int Run(string[] args, Func<HpsgParser> load) => Run(args, load, Terminal.OfProcess());

    public static int Run(string[] args, Func<HpsgParser> load, Terminal terminal)
    {
        if (AceArguments.AreIn(args))
        {
            return new AceCommand(terminal, _ => load(), RefuseToCompile).Run(args);
        }

        var engine = Options.Choice(
            "--engine", "Parse with the grammar's own routines, or with its tables alone.", "generated", "tables");
        var root = new RootCommand(
            "Parses sentences, one a line, with the grammar that is built in. "
            + "With -g it stands in for ACE: see '-g G --help'.");
        ParseCommand.Define(
            root, terminal, arguments => arguments.GetValue(engine) == "tables" ? load().WithoutRoutines() : load());
        root.Add(engine);
        return CommandRunner.Run(root, args, terminal);
    }

    private static void RefuseToCompile(string grammar, string image) =>
        throw new UsageException("the option -G is not supported by a published binary; use the grammargen tool");
}
