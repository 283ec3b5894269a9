namespace GrammarGen.Ltig;

/// <summary>The outcome of parsing with an HPSG, guided by an LTIG.</summary>
public sealed class ReplayResult
{
    internal ReplayResult(ParseResult result, int? rank) => (Result, Rank) = (result, rank);

    /// <summary>The readings of the first tree that unifies or, if none does, all those of the chart parser.</summary>
    public ParseResult Result { get; }

    /// <summary>The place of that tree among the LTIG's, from 1; null if the chart parser has answered.</summary>
    public int? Rank { get; }
}
