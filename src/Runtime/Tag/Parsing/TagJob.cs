using GrammarGen.Ebl;
using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>One sentence and its limits.</summary>
internal sealed record TagJob(TagTables Tables, string Input, ParseOptions Options, CancellationToken Cancellation)
    : Job(Options, Cancellation)
{
    public IReadOnlyList<TagToken> Words { get; set; } = [];

    public IReadOnlyList<Token> Tokens { get; set; } = [];

    /// <summary>Set once the words of a grammar that was compiled from HPSG are known.</summary>
    public HpsgMapping? Hpsg { get; set; }

    public TagPath Path { get; set; }

    /// <summary>The tuples that look-up has given each token, if it was run and found a path.</summary>
    public List<EblTuple>[]? Tuples { get; set; }
}
