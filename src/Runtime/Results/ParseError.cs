namespace GrammarGen;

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

    internal static ParseError UnknownWords(IReadOnlyList<(Token Token, int Index)> words)
    {
        var places = words.Select(word => FormattableString.Invariant(
            $"\"{word.Token.Form}\" (token {word.Index + 1}, characters {word.Token.Start}:{word.Token.End})"));
        var message = (words.Count == 1 ? "unknown word " : "unknown words ") + string.Join(", ", places);
        return new(ParseErrorKind.UnknownWord, message, [.. words.Select(word => word.Token)]);
    }
}
