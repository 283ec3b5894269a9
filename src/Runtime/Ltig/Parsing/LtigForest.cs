using GrammarGen.Parsing;

namespace GrammarGen.Ltig;

/// <summary>A way to get an item.</summary>
/// <param name="Head">The item that it continues; for a word, the complement of the number of its supertag.</param>
/// <param name="Dependent">The complete item that attaches, or -1.</param>
/// <param name="Link">How it does.</param>
/// <param name="Score">What the step adds.</param>
internal readonly record struct Step(int Head, int Dependent, int Link, float Score);

/// <summary>A state over a span. The anchor's position is no part of it, which keeps parsing cubic.</summary>
internal struct Item
{
    public double Inside;

    public float Prior;

    public int State;

    /// <summary>The last step of its best derivation.</summary>
    public Step Best;

    /// <summary>The latest of all its steps, if those are kept; else -1.</summary>
    public int LastStep;

    /// <summary>Whether it has been taken past its site.</summary>
    public bool HasStopped;
}

/// <summary>The items of a sentence. Item 0 is the goal, whose steps start a derivation.</summary>
internal sealed class LtigForest
{
    public const int Goal = 0;

    public Buffer<Item> Items { get; } = new();

    public Buffer<(Step Step, int Earlier)> Steps { get; } = new();

    public Buffer<Supertag> Supertags { get; } = new();

    public bool HasParse => !double.IsNegativeInfinity(Items[Goal].Inside);

    public long Bytes => Items.Bytes + Steps.Bytes + Supertags.Bytes;

    public void Clear()
    {
        Items.Release();
        Steps.Release();
        Supertags.Release();
        Items.Add(new Item { Inside = double.NegativeInfinity, State = -1, LastStep = -1 });
    }
}
