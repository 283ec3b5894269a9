namespace GrammarGen.Parsing;

/// <summary>
/// One sentence and its limits, for the formalisms whose work brings its own budget. An HPSG's work takes that of the
/// workspace that it rents, and so has <see cref="ParseJob"/> instead.
/// </summary>
internal abstract record Job(ParseOptions Options, CancellationToken Cancellation)
{
    public ParseStatistics Statistics { get; init; } = new() { Sentences = 1 };

    /// <summary>Does one piece of work at a time, within what is left of the limits.</summary>
    /// <exception cref="ParseLimitException">The work passed a limit.</exception>
    public T Run<T>(Phase phase, Budget budget, Func<T> work)
    {
        Cancellation.ThrowIfCancellationRequested();
        lock (Statistics)
        {
            budget.Start(Options, Statistics, Cancellation);
            try
            {
                return LargeStack.IfNeeded(work);
            }
            finally
            {
                Statistics.AddTime(phase, budget.Lap());
            }
        }
    }
}
