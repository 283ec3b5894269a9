namespace GrammarGen;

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
