using GrammarGen.Conllu;

namespace GrammarGen.Host.Parsing;

/// <summary>A sentence at its line of the input, from 1. One that could not be read has an error and no text.</summary>
internal readonly record struct Sentence(long Line, string Text, string? Error = null)
{
    /// <summary>Its words and their tags, if the input has them.</summary>
    public ConlluSentence? Conllu { get; init; }
}

internal interface ISentenceSource
{
    /// <summary>What to call the input in messages.</summary>
    string Name { get; }

    /// <summary>The next sentence, or null at the end of the input. It waits for no more input than that.</summary>
    Sentence? Read();
}
