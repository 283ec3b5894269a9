using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>
/// Makes the moves of trees, for the chart parser and for the stapler. It searches for nothing: which items meet is
/// for them to say. No member is virtual, since these are the inner loops of both.
/// </summary>
internal abstract class ItemBuilder(TagTables tables, TreeStates states)
{
    public int ItemCount => Table.Items.Count;

    protected TagTables Tables { get; } = tables;

    protected TreeStates States { get; } = states;

    protected Move[] Moves { get; } = tables.Moves.All;

    protected ItemTable Table { get; } = new();

    /// <summary>The trees and words that the first edges of items name.</summary>
    protected Buffer<TreeUse> Uses { get; } = new();

    /// <summary>The number of tokens in the sentence.</summary>
    protected int Length { get; set; }

    /// <summary>What an item does next. A word and the span of a foot are finished from the start.</summary>
    protected MoveKind KindOf(in Item item) => item.Move < 0 ? MoveKind.Finish : Moves[item.Move].Kind;

    protected Symbol SymbolOf(in Item item) => item.Move < 0 ? new Symbol(~item.Move) : Moves[item.Move].Symbol;

    /// <summary>Adds a way to an item, unless its features have failed or the rest of its tree has no room.</summary>
    protected void Add(int move, int state, Extent extent, int anchor, Edge edge)
    {
        if (state != TreeStates.Failure && Moves[move].HasRoom(extent, Length))
        {
            Table.AddEdge(Table.Find(move, state, extent, anchor), edge);
        }
    }

    /// <summary>Starts something that has no word of its own, in every gap between words.</summary>
    protected void AddEverywhere(int move, int state, int anchor, Edge edge)
    {
        for (var position = 0; position <= Length; position++)
        {
            Add(move, state, Extent.Of(position, position), anchor, edge);
        }
    }

    protected void AddLeaf(in Leaf leaf)
    {
        var use = leaf.Use;
        Table.AddLeaf(leaf.Symbol, use.Candidate.State, Extent.Of(use.Position, use.Position + 1), Uses.Add(use));
    }

    /// <summary>Lets the foot of an auxiliary tree cover the span of an item that has reached a site.</summary>
    protected void OfferToFoot(in Item site, int category)
    {
        var (start, end, _, _) = site.Extent;
        var foot = new Symbol(SymbolKind.Foot, category);
        Table.AddLeaf(foot, States.Offer(site.State), new Extent(start, end, start, end), -1);
    }

    /// <summary>Makes an item's move without taking anything.</summary>
    protected void Pass(int number, in Item item)
    {
        ref var move = ref Moves[item.Move];
        var state = States.Pass(move, item.State, item.Extent.Reaches(Length));
        Add(move.Next, state, item.Extent, item.Anchor, new Edge(number, -1));
    }

    /// <summary>Attaches or adjoins a finished item, which has the symbol that the host waits for.</summary>
    protected void Combine(int hostNumber, int childNumber)
    {
        ref var host = ref Table.Items[hostNumber];
        ref var child = ref Table.Items[childNumber];
        ref var move = ref Moves[host.Move];
        var isSite = move.Symbol.Kind == SymbolKind.Auxiliary;
        var extent = host.Extent.With(child.Extent, isSite);
        if (Moves[move.Next].HasRoom(extent, Length) && (!isSite || Tables.Moves.Admits(move, Moves[child.Move])))
        {
            var effect = isSite ? Moves[child.Move].Effect : 0;
            var state = States.Attach(move, host.State, effect, child.State, extent.Reaches(Length));
            if (state != TreeStates.Failure)
            {
                Table.AddEdge(Table.Find(move.Next, state, extent, host.Anchor), new Edge(hostNumber, childNumber));
            }
        }
    }
}
