namespace GrammarGen.Compiler.Ebl;

/// <summary>What is generalised to what.</summary>
internal enum EblLevel
{
    /// <summary>A sentence is covered if each of its phrases was seen.</summary>
    Phrase,

    /// <summary>A sentence is covered if it was seen, but for its words and the number of its modifiers.</summary>
    Sentence,
}

/// <param name="Name">Of the corpus, for messages.</param>
internal sealed record TrainingSettings(string Name)
{
    public EblLevel Level { get; init; }

    /// <summary>With no limit on time, the same corpus gives the same transducer on every machine.</summary>
    public ParseOptions Options { get; init; } = new();

    public int Jobs { get; init; } = 1;

    /// <summary>Is called, on any thread, for each sentence that has been parsed.</summary>
    public Action? AfterSentence { get; init; }
}
