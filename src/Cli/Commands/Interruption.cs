using System.Runtime.InteropServices;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Commands;

internal static class Interruption
{
    /// <summary>Turns Ctrl+C and SIGTERM into a cancellation, so that unfinished work is cleared away.</summary>
    public static T Guard<T>(string consequence, Func<CancellationToken, T> work)
    {
        using var source = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
        try
        {
            return work(source.Token);
        }
        catch (OperationCanceledException)
        {
            throw new CommandException($"interrupted; {consequence}");
        }

        void Cancel(PosixSignalContext context)
        {
            context.Cancel = true;
            source.Cancel();
        }
    }
}
