namespace GrammarGen.Host.Parsing;

/// <summary>What the result of a parse has in every formalism.</summary>
internal abstract class Outcome(ParseError? error, ParseStatistics statistics)
{
    public ParseError? Error => error;

    public ParseStatistics Statistics => statistics;

    /// <summary>Which way the readings were found, for a parser that has several.</summary>
    public string? Path { get; init; }

    /// <summary>In place of readings, what look-up has given each word.</summary>
    public IReadOnlyList<IReadOnlyList<string>>? AlmostParse { get; init; }

    /// <summary>Counts the readings without listing them.</summary>
    public abstract long Count();
}

/// <summary>A result with its readings, which are found as they are listed.</summary>
internal abstract class Outcome<TReading>(IEnumerable<TReading> readings, ParseError? error, ParseStatistics statistics)
    : Outcome(error, statistics)
{
    public IEnumerable<TReading> Readings => readings;
}
