using System.Diagnostics;
using System.Text;

namespace GrammarGen.Host.Screens;

/// <summary>
/// The last line of a screen, which shows the innermost work in progress. It gives way to all else that is written
/// there, and is gone when the work is done.
/// </summary>
/// <param name="stream">Standard error.</param>
/// <param name="measure">Gives the width of the screen.</param>
/// <param name="patience">How long work may take before it is shown.</param>
internal sealed class StatusLine(Stream stream, Func<int> measure, TimeSpan patience)
{
    private const int BarWidth = 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Lock _lock = new();
    private readonly List<Progress> _open = [];
    private long _started;
    private int _shown;
    private bool _isMidLine;

    public Progress Begin(string work, long? total)
    {
        lock (_lock)
        {
            _started = _open is [] ? Stopwatch.GetTimestamp() : _started;
            _open.Add(new Progress(work, total, this, new Timer(_ => Draw(), null, Interval, Interval)));
            return _open[^1];
        }
    }

    public void End(Progress progress)
    {
        lock (_lock)
        {
            // Where work is shown at once, so is its last state.
            if (patience == TimeSpan.Zero)
            {
                Draw();
            }

            _open.Remove(progress);
            Wipe();
        }
    }

    /// <summary>Writes to a stream that ends on the same screen.</summary>
    public void WriteAbove(Stream other, ReadOnlySpan<byte> bytes)
    {
        lock (_lock)
        {
            Wipe();
            other.Write(bytes);
            _isMidLine = bytes is [.., var last] ? last != '\n' : _isMidLine;
        }
    }

    private static string Amount(Progress progress) => (progress.Done, progress.Total) switch
    {
        (var done, long total) when total > 0 =>
            $" [{new string('#', (int)(Math.Min(done, total) * BarWidth / total)),-BarWidth}] {done}/{total}",
        (0, _) => "",
        (var done, _) => $": {done} done",
    };

    private void Draw()
    {
        lock (_lock)
        {
            var elapsed = Stopwatch.GetElapsedTime(_started);
            if (_open is [.., { IsIdle: true }])
            {
                _started = Stopwatch.GetTimestamp();
                Wipe();
            }
            else if (_open is [.., var progress] && !_isMidLine && elapsed >= patience)
            {
                // A line that wrapped could not be wiped, so the name of the work gives way.
                string state = $"{Amount(progress)} ({(int)elapsed.TotalSeconds} s)";
                string line = Columns.Cut(Columns.Printable(progress.Work), measure() - 1 - state.Length) + state;
                line = Columns.Cut(line, measure() - 1);
                Write($"\r{line}{new string(' ', Math.Max(0, _shown - Columns.Of(line)))}");
                _shown = Columns.Of(line);
            }
        }
    }

    private void Wipe()
    {
        if (_shown > 0)
        {
            Write($"\r{new string(' ', _shown)}\r");
            _shown = 0;
        }
    }

    private void Write(string text)
    {
        try
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // The work goes on if its terminal is gone.
        }
    }
}
