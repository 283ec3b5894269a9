using GrammarGen.ChartMapping;
using GrammarGen.Lexicon;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>One sentence and its limits. Work on it is done in pieces, each in whichever workspace is free.</summary>
internal sealed class ParseJob(HpsgParser parser, string input, ParseOptions options, CancellationToken cancellation)
{
    public HpsgParser Parser => parser;

    public CancellationToken Cancellation => cancellation;

    public string Input { get; } = input;

    public ParseOptions Options { get; } = options;

    public ParseStatistics Statistics { get; } = new() { Sentences = 1 };

    public IReadOnlyList<Token> Tokens { get; set; } = [];

    public LatticeToken[] InitialTokens { get; set; } = [];

    /// <summary>The lattice in which words are looked up. Its vertices are the chart's.</summary>
    public LatticeToken[] MappedTokens { get; set; } = [];

    /// <summary>Null unless the words are looked up in a lattice.</summary>
    public SentenceStrings? Strings { get; set; }

    /// <summary>Null unless the sentence is parsed in order to explain it.</summary>
    public ParseTrace? Trace { get; init; }

    public Tables.GrammarTables Tables => parser.Tables;

    public IEnumerable<LatticeToken> TokensOf(Word word, int from, int to) =>
        word.Input?.Tokens ?? MappedTokens.Skip(from).Take(to - from);

    public string FormOf(Word word, int from, int to) =>
        string.Join(" ", TokensOf(word, from, to).Select(token => token.Token.Form));

    /// <exception cref="ParseLimitException">The work passed a limit.</exception>
    public T Run<T>(Phase phase, Func<Workspace, T> work) => LargeStack.IfNeeded(() => RunOnce(phase, work));

    private T RunOnce<T>(Phase phase, Func<Workspace, T> work)
    {
        cancellation.ThrowIfCancellationRequested();
        var workspace = parser.Rent();
        var isSound = true;
        workspace.Begin(this);
        try
        {
            workspace.Unifier.Strings = Strings;
            workspace.Budget.Start(Options, Statistics, cancellation);
            if (phase > Phase.Parsing && Options.UnpackingMemoryLimit is { } limit)
            {
                workspace.Budget.MemoryLimit = limit;
            }

            return work(workspace);
        }
        catch (StructureLimitException exception)
        {
            throw new ParseLimitException(ParseErrorKind.MemoryLimit, exception.Message);
        }
        catch (OutOfMemoryException)
        {
            isSound = false;
            throw;
        }
        catch (TimeoutException exception)
        {
            throw new ParseLimitException(ParseErrorKind.TimeLimit, exception.Message);
        }
        finally
        {
            workspace.End(Options.Remembers && isSound);
            Statistics.AddTime(phase, workspace.Budget.Lap());
            parser.Return(workspace, isSound);
        }
    }
}
