using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>The features of partly recognised trees, as numbered states. Items with one state are packed.</summary>
internal abstract class TreeStates
{
    public const int Failure = -1;

    /// <summary>Substitutes, adjoins or otherwise attaches a finished item.</summary>
    /// <param name="move">The move of the tree that takes it.</param>
    /// <param name="state">That tree's state.</param>
    /// <param name="otherEffect">The effect of the move that the other item has ended at, if it has one.</param>
    /// <param name="other">Its state.</param>
    /// <param name="ends">The ends of the sentence that the two reach.</param>
    public abstract int Attach(in Move move, int state, int otherEffect, int other, Ends ends);

    /// <summary>Makes a move that takes nothing, such as adjoining nothing at a site.</summary>
    public abstract int Pass(in Move move, int state, Ends ends);

    /// <summary>What a site shows to a foot that would cover it.</summary>
    public abstract int Offer(int site);

    public abstract bool IsStart(in StartSymbol start, int state);
}
