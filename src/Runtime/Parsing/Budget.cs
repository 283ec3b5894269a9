using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace GrammarGen.Parsing;

/// <summary>Holds the work on one sentence to its limits of time, memory and edges.</summary>
internal sealed class Budget(Func<long> bytesInUse, Func<int>? edges = null)
{
    private const int StepsPerCheck = 256;
    private const double Megabyte = 1 << 20;

    private ParseOptions _options = ParseOptions.Default;
    private CancellationToken _cancellation;
    private long _started;
    private long _bytesBefore;
    private int _steps;

    public ParseStatistics Statistics { get; private set; } = new();

    /// <summary>Memory that the current work holds outside the workspace.</summary>
    public long OtherBytes { get; set; }

    public long MemoryLimit { get; set; } = ParseOptions.Default.MemoryLimit;

    /// <summary>Starts work on a sentence, or goes on with it: the time in the statistics is already spent.</summary>
    public void Start(ParseOptions options, ParseStatistics statistics, CancellationToken cancellation)
    {
        _options = options;
        Statistics = statistics;
        _cancellation = cancellation;
        OtherBytes = 0;
        _started = Stopwatch.GetTimestamp();
        _bytesBefore = bytesInUse();
        MemoryLimit = options.MemoryLimit;
    }

    /// <summary>The time since the start or the last lap. The caller adds it to the statistics.</summary>
    public TimeSpan Lap()
    {
        var now = Stopwatch.GetTimestamp();
        var lap = Since(now);
        _started = now;
        return lap;
    }

    /// <summary>Notes a step of about a microsecond.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend()
    {
        if (++_steps >= StepsPerCheck)
        {
            Check();
        }
    }

    public void Check()
    {
        _steps = 0;
        _cancellation.ThrowIfCancellationRequested();
        if (_options.TimeLimit is { } limit && Statistics.TotalTime + Since(Stopwatch.GetTimestamp()) > limit)
        {
            throw new ParseLimitException(
                ParseErrorKind.TimeLimit, $"passed the time limit of {Rounded(limit.TotalSeconds)} s");
        }

        if (edges?.Invoke() > _options.MaxEdges)
        {
            throw new ParseLimitException(ParseErrorKind.MemoryLimit, $"passed the limit of {_options.MaxEdges} edges");
        }

        if (bytesInUse() - _bytesBefore + OtherBytes > MemoryLimit)
        {
            throw new ParseLimitException(
                ParseErrorKind.MemoryLimit, $"passed the memory limit of {Rounded(MemoryLimit / Megabyte)} MB");
        }
    }

    private static string Rounded(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    private TimeSpan Since(long now) =>
        new((long)((now - _started) * ((double)TimeSpan.TicksPerSecond / Stopwatch.Frequency)));
}
