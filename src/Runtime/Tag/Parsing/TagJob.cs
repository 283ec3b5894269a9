using GrammarGen.Ebl;
using GrammarGen.Parsing;
using GrammarGen.Tokenization;

namespace GrammarGen.Tag;

/// <summary>One sentence and its limits.</summary>
internal sealed record TagJob(TagTables Tables, string Input, ParseOptions Options, CancellationToken Cancellation)
{
    public IReadOnlyList<TagToken> Words { get; set; } = [];

    public IReadOnlyList<Token> Tokens { get; set; } = [];

    /// <summary>Set once the words of a grammar that was compiled from HPSG are known.</summary>
    public HpsgMapping? Hpsg { get; set; }

    public TagPath Path { get; set; }

    /// <summary>The tuples that look-up has given each token, if it was run and found a path.</summary>
    public List<EblTuple>[]? Tuples { get; set; }

    public ParseStatistics Statistics { get; } = new() { Sentences = 1 };

    /// <summary>Does work that recurses on a derivation.</summary>
    /// <exception cref="ParseLimitException">The stack is too small for it.</exception>
    public static T Deep<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InsufficientExecutionStackException)
        {
            throw new ParseLimitException(
                ParseErrorKind.MemoryLimit, "a derivation is too deep for this thread's stack");
        }
    }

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
                return Deep(work);
            }
            finally
            {
                Statistics.AddTime(phase, budget.Lap());
            }
        }
    }
}
