namespace GrammarGen.ChartMapping;

/// <summary>A part of speech that a tagger has proposed for a token.</summary>
internal readonly record struct PosTag(string Name, double Probability);

/// <summary>A token between two vertices of a lattice: one of the input, or one that token mapping has made.</summary>
/// <param name="Id">Its number, which no other token of the sentence has unless YY input says so.</param>
/// <param name="From">The vertex at which it starts.</param>
/// <param name="To">The vertex at which it ends, which has a higher number.</param>
/// <param name="Token">Its form and its span of characters.</param>
/// <param name="Tags">Its parts of speech, the likeliest first. A mapped token has them in its structure alone.</param>
internal sealed record LatticeToken(int Id, int From, int To, Token Token, PosTag[] Tags)
{
    /// <summary>The cells of its feature structure; null before token mapping, and in a grammar without it.</summary>
    public int[]? Cells { get; init; }

    /// <summary>The lattice of a text: one token after another, numbered from 1.</summary>
    /// <param name="tokens">The tokens.</param>
    /// <param name="tags">The tags of each token, if there is a tagger.</param>
    public static LatticeToken[] Chain(IReadOnlyList<Token> tokens, IReadOnlyList<PosTag[]>? tags = null)
    {
        var chain = new LatticeToken[tokens.Count];
        for (var i = 0; i < chain.Length; i++)
        {
            chain[i] = new LatticeToken(i + 1, i, i + 1, tokens[i], tags?[i] ?? []);
        }

        return chain;
    }
}
