using System.Runtime.CompilerServices;
using GrammarGen.Parsing;
using GrammarGen.Types;

namespace GrammarGen.Tag;

/// <summary>
/// A part of a tree that has been recognised, in all the ways that have these features and this anchor.
/// </summary>
internal struct Item
{
    /// <summary>What to do next. For a word or a foot's span, the complement of the symbol.</summary>
    public int Move;
    public int State;
    public Extent Extent;

    /// <summary>The token that anchors its tree, or -1.</summary>
    public int Anchor;

    /// <summary>The last of its edges; -1 until it has one.</summary>
    public int Edges;
}

/// <summary>
/// One way to an item: from an earlier item of its tree, with the item that was attached or adjoined.
/// </summary>
/// <param name="Before">-1 at the start of a tree.</param>
/// <param name="Child">-1 if nothing was adjoined. At the start, an index into the uses of trees, or -1.</param>
internal readonly record struct Edge(int Before, int Child);

/// <summary>The items of a sentence, each once, with all the edges that lead to them.</summary>
internal sealed class ItemTable
{
    private const int InitialSlots = 1 << 12;

    // Open addressing; a slot holds an item's number plus one.
    private int[] _slots = new int[InitialSlots];

    public Buffer<Item> Items { get; } = new();

    public Buffer<(Edge Edge, int Previous)> Edges { get; } = new();

    public long Bytes => Items.Bytes + Edges.Bytes + (4L * _slots.Length);

    public void Clear()
    {
        // Slots that a larger sentence has left would cost more to clear than the next ones cost to parse.
        if (_slots.Length > Math.Min(1 << 20, 16 * Math.Max(Items.Count, InitialSlots / 16)))
        {
            _slots = new int[InitialSlots];
        }

        Array.Clear(_slots, 0, _slots.Length);
        Items.Release();
        Edges.Release();
    }

    /// <summary>The item with these properties, which is made if need be.</summary>
    public int Find(int move, int state, Extent extent, int anchor)
    {
        var at = Hash(move, state, extent, anchor);
        for (; _slots[at] != 0; at = (at + 1) & (_slots.Length - 1))
        {
            ref var item = ref Items[_slots[at] - 1];
            if (item.State == state && item.Move == move && item.Extent.Key == extent.Key && item.Anchor == anchor)
            {
                return _slots[at] - 1;
            }
        }

        Items.Add(new Item { Move = move, State = state, Extent = extent, Anchor = anchor, Edges = -1 });
        _slots[at] = Items.Count;
        if (Items.Count > _slots.Length / 2)
        {
            Grow();
        }

        return Items.Count - 1;
    }

    public void AddEdge(int item, Edge edge) => Items[item].Edges = Edges.Add((edge, Items[item].Edges));

    /// <summary>Adds a word, or the span of a foot. It has one edge, however often it is offered.</summary>
    public void AddLeaf(Symbol symbol, int state, Extent extent, int use)
    {
        var item = Find(~symbol.Code, state, extent, -1);
        if (Items[item].Edges < 0)
        {
            AddEdge(item, new Edge(-1, use));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Hash(int move, int state, Extent extent, int anchor) =>
        (int)Bits.Mix(Bits.Mix((((ulong)move << 32) | (uint)state) ^ Bits.Mix((ulong)extent.Key)) + (uint)anchor)
        & (_slots.Length - 1);

    private void Grow()
    {
        _slots = new int[4 * _slots.Length];
        for (var number = 0; number < Items.Count; number++)
        {
            ref var item = ref Items[number];
            var at = Hash(item.Move, item.State, item.Extent, item.Anchor);
            while (_slots[at] != 0)
            {
                at = (at + 1) & (_slots.Length - 1);
            }

            _slots[at] = number + 1;
        }
    }
}
