namespace GrammarGen.Host.Commands;

/// <summary>A command cannot go on, for a reason that the user can act on.</summary>
internal sealed class CommandException(string message, int status = ExitStatus.Failed) : Exception(message)
{
    public int Status => status;
}
