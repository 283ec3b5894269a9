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
