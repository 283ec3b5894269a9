using GrammarGen.Generated;
using GrammarGen.Parsing;
using GrammarGen.Tokenization;

namespace GrammarGen.Sfg;

/// <summary>One sentence and its limits.</summary>
internal sealed record SfgJob(
    SfgTables Tables, LabelUnification UnifyLabels, string Input, ParseOptions Options, CancellationToken Cancellation)
{
    public IReadOnlyList<Token> Tokens { get; } = SfgTokenizer.Tokenize(Input, Tables);

    public ParseStatistics Statistics { get; } = new() { Sentences = 1 };

    /// <summary>Does one piece of work at a time, within what is left of the limits.</summary>
    /// <exception cref="ParseLimitException">The work passed a limit.</exception>
    public T Run<T>(Phase phase, Budget budget, Func<T> work)
    {
        lock (Statistics)
        {
            budget.Start(Options, Statistics, Cancellation);
            try
            {
                budget.Check();
                return work();
            }
            catch (InsufficientExecutionStackException)
            {
                throw new ParseLimitException(
                    ParseErrorKind.MemoryLimit, "a reading is too deep for this thread's stack");
            }
            finally
            {
                Statistics.AddTime(phase, budget.Lap());
            }
        }
    }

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
