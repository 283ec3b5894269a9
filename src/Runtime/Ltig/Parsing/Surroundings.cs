namespace GrammarGen.Ltig;

/// <summary>What the model sees of the tokens at each vertex of a lattice.</summary>
internal sealed class Surroundings
{
    public Surroundings(IReadOnlyList<LatticeWord> words, int length)
    {
        (Before, After, Endings) = (new ulong[length + 1], new ulong[length + 1], new Ending[length + 1]);
        Before[0] = Distributions.Beside(Distributions.Boundary, Side.Left);
        After[length] = Distributions.Beside(Distributions.Boundary, Side.Right);
        foreach (var word in words)
        {
            Before[word.To] = Distributions.Beside(word.Key, Side.Left);
            After[word.From] = Distributions.Beside(word.Key, Side.Right);
            Endings[word.To] = WordSplitter.EndingOf(word.Key);
        }
    }

    public int Length => Endings.Length - 1;

    public ulong[] Before { get; }

    public ulong[] After { get; }

    public Ending[] Endings { get; }
}
