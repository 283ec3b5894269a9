namespace GrammarGen.Generator.Caching;

/// <summary>
/// A value that one caller makes while the others wait. Unlike <see cref="Lazy{T}"/>, it lets a caller stop waiting,
/// and when the maker is cancelled the next caller starts anew.
/// </summary>
internal sealed class Once<T>
    where T : class
{
    private const int PollMilliseconds = 20;

    private readonly object _gate = new();
    private T? _value;

    public T Get(Func<T> make, CancellationToken cancellation)
    {
        do
        {
            cancellation.ThrowIfCancellationRequested();
        }
        while (!Monitor.TryEnter(_gate, PollMilliseconds));

        try
        {
            return _value ??= make();
        }
        finally
        {
            Monitor.Exit(_gate);
        }
    }
}
