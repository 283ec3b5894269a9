using GrammarGen.Tokenization;

namespace GrammarGen;

/// <summary>Why a sentence could not be parsed to the end. Later releases may add kinds.</summary>
public enum ParseErrorKind
{
    /// <summary>The lexicon and the morphology have no analysis of some token.</summary>
    UnknownWord,

    /// <summary>
    /// The work passed <see cref="ParseOptions.TimeLimit"/>, or a pattern of the grammar did not finish.
    /// </summary>
    TimeLimit,

    /// <summary>
    /// The work passed <see cref="ParseOptions.MemoryLimit"/> or a limit on size, or the process ran out of memory.
    /// </summary>
    MemoryLimit,

    /// <summary>The sentence has more tokens than the parser takes.</summary>
    TooLong,

    /// <summary>The readings are endless, or too many for the kind of number that was asked for.</summary>
    TooManyReadings,
}

/// <summary>What kept a sentence from being parsed. A sentence that is merely ungrammatical has no error.</summary>
public sealed class ParseError
{
    /// <summary>The kind for a token lattice that cannot be read. The public API takes no lattices.</summary>
    internal const ParseErrorKind MalformedInput = (ParseErrorKind)(-1);

    internal ParseError(ParseErrorKind kind, string message, IReadOnlyList<Token> tokens) =>
        (Kind, Message, Tokens) = (kind, message, tokens);

    /// <summary>The kind of error.</summary>
    public ParseErrorKind Kind { get; }

    /// <summary>The error in words.</summary>
    public string Message { get; }

    /// <summary>The unknown words, with their places in the input; empty for other errors.</summary>
    public IReadOnlyList<Token> Tokens { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    internal static ParseError TooLong(int tokens, int limit) =>
        new(ParseErrorKind.TooLong, $"the sentence has {tokens} tokens, and the limit is {limit}", []);

    internal static ParseError UnknownWords(IReadOnlyList<(Token Token, int Index)> words) => new(
        ParseErrorKind.UnknownWord,
        (words.Count == 1 ? "unknown word " : "unknown words ") + string.Join(", ", words.Select(word =>
            $"\"{word.Token.Form}\" (token {word.Index + 1}, characters {word.Token.Start}:{word.Token.End})")),
        [.. words.Select(word => word.Token)]);
}

/// <summary>Finding or counting readings has passed a limit.</summary>
public sealed class ParseLimitException : Exception
{
    internal ParseLimitException(ParseError error)
        : base(error.Message) => Error = error;

    internal ParseLimitException(ParseErrorKind kind, string message)
        : this(new ParseError(kind, message, []))
    {
    }

    internal ParseLimitException(OutOfMemoryException cause)
        : base("the process ran out of memory", cause) => Error = new(ParseErrorKind.MemoryLimit, Message, []);

    /// <summary>The limit that was passed.</summary>
    public ParseError Error { get; }

    /// <summary>Whether memory ran out, which can happen halfway through a change to any table.</summary>
    internal bool SpoilsTables => InnerException is OutOfMemoryException;
}
