using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace GrammarGen.Parsing;

/// <summary>Holds the work on one sentence to its limits of time, memory and edges.</summary>
internal sealed class Budget(Func<long> bytesInUse, Func<int>? edges = null)
{
    private const int StepsPerCheck = 256;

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
        (_options, Statistics, _cancellation, OtherBytes) = (options, statistics, cancellation, 0);
        (_started, _bytesBefore) = (Stopwatch.GetTimestamp(), bytesInUse());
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
                ParseErrorKind.TimeLimit,
                string.Format(
                    CultureInfo.InvariantCulture, "passed the time limit of {0:0.###} s", limit.TotalSeconds));
        }

        if (edges?.Invoke() > _options.MaxEdges)
        {
            throw new ParseLimitException(ParseErrorKind.MemoryLimit, $"passed the limit of {_options.MaxEdges} edges");
        }

        if (bytesInUse() - _bytesBefore + OtherBytes > MemoryLimit)
        {
            throw new ParseLimitException(
                ParseErrorKind.MemoryLimit,
                string.Format(
                    CultureInfo.InvariantCulture, "passed the memory limit of {0:0.###} MB", MemoryLimit / 1048576.0));
        }
    }

    private TimeSpan Since(long now) =>
        new((long)((now - _started) * ((double)TimeSpan.TicksPerSecond / Stopwatch.Frequency)));
}
