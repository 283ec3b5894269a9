using System.Runtime.InteropServices;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Staging;

/// <summary>
/// Turns the signals that would end the process into a cancellation, so that unfinished work is cleared away. Outside a
/// guard there is nothing to clear, and they end it at once.
/// </summary>
internal static class Interruption
{
    private const PosixSignal ClosedPipe = (PosixSignal)13;

    private static readonly Dictionary<PosixSignal, int> Numbers =
        new() { [PosixSignal.SIGHUP] = 1, [PosixSignal.SIGINT] = 2, [ClosedPipe] = 13, [PosixSignal.SIGTERM] = 15 };

    [ThreadStatic]
    private static CancellationToken _token;

    /// <summary>That of the guard that this thread is in, for work that is done both inside and outside one.</summary>
    public static CancellationToken Token => _token;

    /// <param name="consequence">What a user who is told of an interruption or a full disk should know.</param>
    /// <param name="work">The work, which leaves nothing behind if it throws.</param>
    public static T Guard<T>(string consequence, Func<CancellationToken, T> work)
    {
        // It is not disposed, since a handler may be under way when its registration ends.
        var source = CancellationTokenSource.CreateLinkedTokenSource(_token);
        var (outer, received) = (_token, PosixSignal.SIGINT);
        var registrations = Numbers.Keys.Where(signal => signal != ClosedPipe || !OperatingSystem.IsWindows())
            .Select(signal => PosixSignalRegistration.Create(signal, Cancel)).ToList();
        try
        {
            return work(_token = source.Token);
        }
        catch (OperationCanceledException)
        {
            string cause = received == ClosedPipe ? "the output was closed" : "interrupted";
            throw new CommandException($"{cause}; {consequence}", ExitStatus.OfSignal(Numbers[received]));
        }
        catch (Exception e) when (Shortage.Of(e) is { } shortage)
        {
            throw new CommandException($"{shortage}; {consequence}");
        }
        finally
        {
            _token = outer;
            registrations.ForEach(registration => registration.Dispose());
        }

        void Cancel(PosixSignalContext context)
        {
            (context.Cancel, received) = (true, context.Signal);
            source.Cancel();
        }
    }
}
