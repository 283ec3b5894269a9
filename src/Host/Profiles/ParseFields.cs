namespace GrammarGen.Host.Profiles;

/// <summary>What <c>parse</c> and <c>result</c> record of a sentence. An unread line has no result.</summary>
internal static class ParseFields
{
    public static Field[] Of(ParseResult? result, long readings, string? error) =>
    [
        new("ninputs", result?.InitialTokens.Count),
        new("p-input", result?.InitialYy),
        new("ntokens", result?.MappedTokens.Count),
        new("p-tokens", result?.MappedYy),
        new("readings", readings),
        new("pedges", result?.Statistics.Edges),
        new("p-ftasks", result?.Statistics.TasksFiltered),
        new("p-etasks", result?.Statistics.TasksTried),
        new("p-stasks", result?.Statistics.TasksSucceeded),
        .. Outcome(result, error),
    ];

    /// <summary>The time and the error. One thread works on a sentence, so real time is processor time.</summary>
    public static Field[] Outcome(ParseResult? result, string? error)
    {
        long time = (long)Math.Round(result?.Statistics.TotalTime.TotalMilliseconds ?? 0);
        return [new("total", time), new("treal", time), new("tcpu", time), new("error", error)];
    }

    public static string Flags(Reading reading) =>
        FormattableString.Invariant($"((:ascore . {reading.Derivation.Score:F6}))");
}
