namespace GrammarGen.Ltig;

/// <summary>The outcome of parsing one sentence with an LTIG. It stays valid, and any thread may read it.</summary>
public sealed class LtigParseResult
{
    internal LtigParseResult(string input, IReadOnlyList<Token> tokens) => (Input, Tokens) = (input, tokens);

    /// <summary>The sentence. If it was given as tokens, their forms with spaces between them.</summary>
    public string Input { get; }

    /// <summary>The tokens, without their labels. A word of a reading may cover several.</summary>
    public IReadOnlyList<Token> Tokens { get; }

    /// <summary>
    /// The most probable trees, best first: one at most, or what <see cref="LtigParser.WithBest"/> says.
    /// </summary>
    public ReadingList<LtigReading> Readings => field ??= new LtigReadingList(Found);

    /// <summary>What kept the sentence from being parsed, if anything did.</summary>
    public ParseError? Error { get; internal set; }

    /// <summary>The work that was done.</summary>
    public ParseStatistics Statistics { get; } = new() { Sentences = 1 };

    internal IReadOnlyList<LtigReading> Found { get; set; } = [];
}
