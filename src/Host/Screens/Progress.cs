namespace GrammarGen.Host.Screens;

/// <summary>Work that may take long. Any thread may advance it.</summary>
/// <param name="work">What is being done, such as "Compiling".</param>
/// <param name="total">The number of steps, if that is known.</param>
/// <param name="line">Where it is shown, if anywhere.</param>
/// <param name="timer">Redraws that line.</param>
internal sealed class Progress(string work, long? total, StatusLine? line = null, Timer? timer = null) : IDisposable
{
    private long _done;
    private long _waitingSince = long.MaxValue;

    public string Work => work;

    public long? Total => total;

    public long Done => Interlocked.Read(ref _done);

    /// <summary>Whether the work stands still for want of input, as when another program asks now and then.</summary>
    public bool IsIdle => Environment.TickCount64 - 500 > Interlocked.Read(ref _waitingSince);

    public void Advance() => Interlocked.Increment(ref _done);

    public T WaitFor<T>(Func<T> input)
    {
        Interlocked.Exchange(ref _waitingSince, Environment.TickCount64);
        var value = input();
        Interlocked.Exchange(ref _waitingSince, long.MaxValue);
        return value;
    }

    public void Dispose()
    {
        timer?.Dispose();
        line?.End(this);
    }
}
