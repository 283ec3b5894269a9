using GrammarGen.Generated;
using GrammarGen.Parsing;

namespace GrammarGen.Sfg;

/// <summary>One sentence and its limits.</summary>
internal sealed record SfgJob(
    SfgTables Tables, LabelUnification UnifyLabels, string Input, ParseOptions Options, CancellationToken Cancellation)
    : Job(Options, Cancellation)
{
    public IReadOnlyList<Token> Tokens { get; } = SfgTokenizer.Tokenize(Input, Tables);

    /// <summary>The entries of each token.</summary>
    /// <exception cref="ParseLimitException">There are too many tokens, or one has no entry.</exception>
    public int[][] LookUp()
    {
        if (Tokens.Count > Options.MaxTokens)
        {
            throw new ParseLimitException(ParseError.TooLong(Tokens.Count, Options.MaxTokens));
        }

        int[][] words = [.. Tokens.Select(token => Tables.LookUp(token.Form))];
        var unknown = Tokens.Select((token, i) => (token, i)).Where(word => words[word.i].Length == 0).ToList();
        return unknown.Count == 0 ? words : throw new ParseLimitException(ParseError.UnknownWords(unknown));
    }
}
