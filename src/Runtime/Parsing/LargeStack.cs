using System.Runtime.ExceptionServices;

namespace GrammarGen.Parsing;

/// <summary>
/// Structures and derivations are walked recursively, and a caller's thread may have as little as 256 KB of stack.
/// Work that needs more moves to a thread of ours, so that no result depends on who asks for it.
/// </summary>
internal static class LargeStack
{
    /// <summary>It is only reserved: pages that are never touched cost no memory.</summary>
    public const int Megabytes = 64;

    [ThreadStatic]
    private static bool _isCurrent;

    /// <summary>Does work on a large stack, and waits for it.</summary>
    /// <param name="work">The work. It may take no lock that the caller holds.</param>
    /// <param name="cancellation">Ends the wait. The work is left to notice for itself.</param>
    public static T Run<T>(Func<T> work, CancellationToken cancellation = default)
    {
        if (_isCurrent)
        {
            return work();
        }

        T? result = default;
        ExceptionDispatchInfo? failure = null;
        var done = new TaskCompletionSource<bool>();
        new Thread(Work, Megabytes << 20) { IsBackground = true, Name = "GrammarGen" }.Start();
        done.Task.Wait(cancellation);
        failure?.Throw();
        return result!;

        void Work()
        {
            try
            {
                _isCurrent = true;
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }

            done.SetResult(true);
        }
    }

    /// <summary>Does work on the caller's stack and, if that runs out, once more on a large one.</summary>
    /// <param name="work">Work that looks at the stack as it recurses, and that can start again after a throw.</param>
    /// <exception cref="ParseLimitException">The large stack has run out too, or memory has.</exception>
    public static T IfNeeded<T>(Func<T> work)
    {
        try
        {
            try
            {
                return work();
            }
            catch (InsufficientExecutionStackException) when (!_isCurrent)
            {
                // A handler runs on top of the frames that threw, so the second try comes after it.
            }

            return Run(work);
        }
        catch (InsufficientExecutionStackException)
        {
            throw new ParseLimitException(
                ParseErrorKind.MemoryLimit, $"a derivation is too deep for {Megabytes} MB of stack");
        }
        catch (OutOfMemoryException exception)
        {
            throw new ParseLimitException(exception);
        }
    }
}
