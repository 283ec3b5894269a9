namespace GrammarGen.Compiler;

/// <summary>A grammar, and what to make of it.</summary>
/// <param name="Path">Its file.</param>
/// <param name="IsToTag">Whether an HPSG is to be compiled to a TAG.</param>
internal sealed record GrammarRequest(string Path, bool IsToTag = false)
{
    /// <summary>The path of a transducer for the TAG. An HPSG that has one is compiled to a TAG.</summary>
    public string? Ebl { get; init; }

    /// <summary>Or that of a corpus to train one on.</summary>
    public string? EblCorpus { get; init; }
}
