namespace GrammarGen.Cli.Reporting;

/// <summary>One line that is redrawn as work is done, and wiped at the end. Any thread may advance it.</summary>
/// <param name="screen">Null to show nothing.</param>
/// <param name="total">The number of steps.</param>
internal sealed class ProgressBar(TextWriter? screen, int total) : IDisposable
{
    private const int Width = 40;

    private readonly Lock _lock = new();
    private long _done;
    private int _length;

    public void Advance()
    {
        lock (_lock)
        {
            if (++_done == 1 || _done * 100 / total != (_done - 1) * 100 / total)
            {
                string line = $"[{new string('#', (int)(_done * Width / total)),-Width}] {_done}/{total}";
                screen?.Write($"\r{line}");
                _length = line.Length;
            }
        }
    }

    public void Dispose() => screen?.Write($"\r{new string(' ', _length)}\r");
}
