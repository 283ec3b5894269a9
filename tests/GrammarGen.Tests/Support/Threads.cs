namespace GrammarGen.Tests.Support;

internal static class Threads
{
    /// <summary>The smallest stack that a host of .NET gives its threads.</summary>
    private const int SmallStack = 256 << 10;

    /// <summary>It tells a hang: no work in these tests comes near it, however busy the machine.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(3);

    public static T OnSmallStack<T>(Func<T> work) => AtOnce(1, _ => work())[0];

    /// <summary>Starts work on so many threads with small stacks, all at the same moment.</summary>
    /// <exception cref="TimeoutException">One of them hangs.</exception>
    public static T[] AtOnce<T>(int count, Func<int, T> work)
    {
        using var start = new Barrier(count);
        var tasks = Enumerable.Range(0, count).Select(number => Start(() =>
        {
            start.SignalAndWait();
            return work(number);
        })).ToList();
        return Task.WhenAll(tasks).WaitAsync(Patience).GetAwaiter().GetResult();
    }

    private static Task<T> Start<T>(Func<T> work)
    {
        var outcome = new TaskCompletionSource<T>();
        new Thread(Work, SmallStack) { IsBackground = true }.Start();
        return outcome.Task;

        void Work()
        {
            try
            {
                outcome.SetResult(work());
            }
            catch (Exception exception)
            {
                outcome.SetException(exception);
            }
        }
    }
}
