using GrammarGen.Tables;

namespace GrammarGen.Tagging;

/// <summary>A trigram hidden Markov model of parts of speech. A score is a natural logarithm, in millionths.</summary>
internal sealed class TaggerTable : ITable
{
    public const int ScoreUnit = 1_000_000;

    /// <summary>The score of a transition that the model lacks; it is taken only if there is no other way.</summary>
    public const int Unseen = int.MinValue;

    /// <summary>None if the grammar has no tagger.</summary>
    public StringTable Tags = new();

    /// <summary>The tag that stands twice before every sentence.</summary>
    public int Boundary;

    /// <summary>P(tag).</summary>
    public int[] Priors = [];

    /// <summary>P(tag | the two before it), at <see cref="TransitionIndex"/>.</summary>
    public int[] Transitions = [];

    /// <summary>The known words, by their <see cref="WordKeys"/>.</summary>
    public StringTable Words = new();

    /// <summary>For each word, its row of <see cref="Distributions"/>. Most rare words share a few rows.</summary>
    public int[] DistributionOfWord = [];

    /// <summary>Pairs of a tag and P(tag | word), by rising tag.</summary>
    public Rows Distributions = new();

    public bool IsPresent => Tags.Count > 0;

    public int TransitionIndex(int first, int second, int third) =>
        (((first * Priors.Length) + second) * Priors.Length) + third;

    public static int Score(double logarithm) => (int)Math.Round(logarithm * ScoreUnit);

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Tags);
        stream.Value(ref Boundary);
        stream.Array(ref Priors);
        stream.Array(ref Transitions);
        stream.Table(ref Words);
        stream.Array(ref DistributionOfWord);
        stream.Table(ref Distributions);
    }
}
