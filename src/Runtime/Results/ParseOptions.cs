namespace GrammarGen;

/// <summary>Limits on the work for one sentence.</summary>
public sealed class ParseOptions
{
    internal const long UsualMemoryLimit = 1500L << 20;

#if NET
    // In a container, a process that takes too much native memory is killed without an exception.
    // The shifts give half of what there is, in whole megabytes.
    private static readonly long DefaultMemoryLimit =
        Math.Min(UsualMemoryLimit, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 21 << 20);
#else
    private const long DefaultMemoryLimit = UsualMemoryLimit;
#endif

    /// <summary>
    /// The most time to spend on parsing and on finding readings, together. By default there is no limit.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative. For no limit, give null.</exception>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value < TimeSpan.Zero ? throw new ArgumentOutOfRangeException(nameof(value)) : value;
    }

    /// <summary>
    /// The most memory, in bytes, to take for parsing or for finding readings. The default is 1,500 MB, or half of
    /// what the process may use if that is less.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
    public long MemoryLimit
    {
        get;
        init => field = value < 0 ? throw new ArgumentOutOfRangeException(nameof(value)) : value;
    } = DefaultMemoryLimit;

    internal static ParseOptions Default { get; } = new();

    /// <summary>Whether the sentence is a token lattice in the YY format, and not text.</summary>
    internal bool IsYy { get; init; }

    /// <summary>A limit of its own for all work after the chart is built.</summary>
    internal long? UnpackingMemoryLimit { get; init; }

    /// <summary>No more than <see cref="HpsgParser.MaxTokens"/>.</summary>
    internal int MaxTokens { get; init; } = HpsgParser.MaxTokens;

    /// <summary>The most edges in a chart, after packing.</summary>
    internal int MaxEdges { get; init; } = 20_000_000;

    /// <summary>If false, each derivation is an edge with its exact sign, which tests compare with.</summary>
    internal bool Packing { get; init; } = true;

    /// <summary>If false, readings are validated on exact signs, which shows benchmarks what seals save.</summary>
    internal bool Seals { get; init; } = true;

    /// <summary>Whether what was learned from this sentence is kept for the next.</summary>
    internal bool Remembers { get; init; } = true;
}
