using System.CommandLine;
using System.CommandLine.Help;
using GrammarGen.Host.Profiles;

namespace GrammarGen.Host.Commands;

/// <summary>Runs a command line, and turns what goes wrong into a message and an exit status.</summary>
internal static class CommandRunner
{
    public static int Run(RootCommand root, string[] args, Terminal terminal, Func<Command, string[]> examples)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!, examples);

        // A file's name may start with @.
        var arguments = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (arguments.Errors.Count > 0)
        {
            foreach (var error in arguments.Errors)
            {
                terminal.WriteError(error.Message);
            }

            terminal.Error.WriteLine($"See '{root.Name} {WordsOf(arguments.CommandResult.Command)}--help'.");
            return ExitStatus.BadUsage;
        }

        return Guard(terminal, () => arguments.Invoke(new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        }));
    }

    public static int Guard(Terminal terminal, Func<int> command)
    {
        try
        {
            return GrammarGen.Parsing.LargeStack.Run(command);
        }
        catch (Exception e)
        {
            var (message, status) = Describe(e);
            try
            {
                terminal.WriteError(message);
            }
            catch (Exception second) when (second is IOException || Shortage.Of(second) is not null)
            {
                // Standard error may be on the same full disk. The status still tells.
            }

            return status;
        }
    }

    /// <summary>What is typed after the program's name to reach a command. A space follows each word.</summary>
    public static string WordsOf(Symbol command) =>
        command is RootCommand ? "" : $"{WordsOf(command.Parents.First())}{command.Name} ";

    private static (string Message, int Status) Describe(Exception e) => e switch
    {
        UsageException => (e.Message, ExitStatus.BadUsage),
        CommandException refusal => (e.Message, refusal.Status),
        _ when Shortage.Of(e) is { } shortage => (shortage, ExitStatus.Failed),
        ProfileException or ParseLimitException or IOException or UnauthorizedAccessException =>
            (e.Message, ExitStatus.Failed),
        _ => ($"a fault in GrammarGen; please report it with this trace.\n{e}", ExitStatus.Failed),
    };
}
