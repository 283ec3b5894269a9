using GrammarGen.Tables;

namespace GrammarGen.Tag;

internal enum SymbolKind
{
    /// <summary>A finished initial tree of a category.</summary>
    Initial,

    Auxiliary,

    /// <summary>A span at which a tree of a category could adjoin, and which a foot may therefore cover.</summary>
    Foot,

    CoAnchor,
    Word,

    /// <summary>
    /// A subtree beside the anchor's path that allows adjunction. All trees that have it share the work.
    /// </summary>
    Subtree,
}

/// <summary>What a finished item is, and what an unfinished one waits for.</summary>
internal readonly record struct Symbol(int Code)
{
    public Symbol(SymbolKind kind, int number)
        : this((number << 3) | (int)kind)
    {
    }

    public SymbolKind Kind => (SymbolKind)(Code & 7);

    /// <summary>A category, a word or a subtree.</summary>
    public int Number => Code >> 3;
}

internal enum MoveKind
{
    AttachLeft,
    AttachRight,
    MayAdjoin,
    MustAdjoin,

    /// <summary>Applies a unary rule, in a tree that was compiled from HPSG.</summary>
    Project,
    Finish,
}

/// <summary>
/// One step in recognising a tree, from its anchor outwards. A move knows nothing of its tree, whose equations are all
/// in the state, so trees that go on alike share their moves.
/// </summary>
/// <param name="Kind">What to do.</param>
/// <param name="Symbol">What to attach or adjoin, or what the finished item is.</param>
/// <param name="Effect">A row of <see cref="MoveTable.Effects"/>.</param>
/// <param name="Selection">
/// At a site, a row of <see cref="MoveTable.Admitted"/> or -1; at the end, the tree's class.
/// </param>
/// <param name="Next">The move after it.</param>
/// <param name="WordsLeft">The fewest words that this and the later moves take on the left.</param>
/// <param name="WordsRight">The same on the right.</param>
internal readonly record struct Move(
    MoveKind Kind, Symbol Symbol, int Effect, int Selection, int Next, int WordsLeft, int WordsRight)
{
    /// <summary>Whether a sentence has enough words on each side of what a tree covers so far.</summary>
    public bool HasRoom(Extent extent, int length) => extent.Start >= WordsLeft && length - extent.End >= WordsRight;
}

internal sealed class MoveTable : ITable
{
    /// <summary>The effect that unifies side 0 with side 0, and keeps nothing.</summary>
    public const int Test = 0;

    public Move[] All = [];

    /// <summary>
    /// How many sides are still needed after a move, and then those that it unifies with the sides of the other item.
    /// An initial tree offers its root's top, and an auxiliary one also its foot.
    /// </summary>
    public Rows Effects = new();

    /// <summary>For each selective constraint, the ascending classes of the auxiliary trees that it admits.</summary>
    public Rows Admitted = new();

    public bool Admits(in Move site, in Move end) =>
        site.Selection < 0 || Admitted[site.Selection].BinarySearch(end.Selection) >= 0;

    public void Transfer(TableStream stream)
    {
        stream.Array(ref All);
        stream.Table(ref Effects);
        stream.Table(ref Admitted);
    }
}
