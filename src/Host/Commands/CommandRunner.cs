using System.CommandLine;
using GrammarGen.Host.Profiles;

namespace GrammarGen.Host.Commands;

/// <summary>Runs a command line, and turns what goes wrong into a message and an exit status.</summary>
internal static class CommandRunner
{
    public static int Run(RootCommand root, string[] args, Terminal terminal)
    {
        // A file's name may start with @.
        var arguments = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (arguments.Errors.Count > 0)
        {
            foreach (var error in arguments.Errors)
            {
                terminal.Error.WriteLine($"error: {error.Message}");
            }

            var command = arguments.CommandResult.Command;
            terminal.Error.WriteLine($"See '{root.Name}{(command == root ? "" : " " + command.Name)} --help'.");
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
            return command();
        }
        catch (UsageException e)
        {
            terminal.Error.WriteLine($"error: {e.Message}");
            return ExitStatus.BadUsage;
        }
        catch (Exception e) when (e is CommandException or ProfileException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"error: {e.Message}");
            return ExitStatus.Failed;
        }
        catch (Exception e)
        {
            terminal.Error.WriteLine($"error: a fault in GrammarGen; please report it with this trace.\n{e}");
            return ExitStatus.Failed;
        }
    }
}
