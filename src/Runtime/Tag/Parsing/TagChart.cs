using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>
/// A bottom-up, head-corner chart parser for TAG. Each tree is recognised from its anchor outwards. A foot may cover
/// only a span at which some tree has a site, and a finished auxiliary tree then wraps any item that has reached a site
/// over that span. Items are taken in the order of their making, so the forest is always the same.
/// </summary>
internal sealed class TagChart(TagTables tables, TreeStates states, Budget budget) : ItemBuilder(tables, states)
{
    // Lists of the items that have been taken, by what they wait for or are, and where.
    private readonly LongMap _lists = new();
    private readonly Buffer<(int Item, int Next)> _links = new();
    private readonly HashSet<int> _subtrees = [];

    private enum Role
    {
        WaitsOnLeft,
        WaitsOnRight,
        EndsAt,
        StartsAt,
        Site,
        Wrapper,
    }

    public long Bytes => Table.Bytes + _lists.Bytes + _links.Bytes;

    public TagForest Parse(TagSentence sentence)
    {
        Release();
        Length = sentence.Length;
        if (Length > 0)
        {
            SeedTrees(sentence, -1);
        }

        for (var position = 0; position < Length; position++)
        {
            SeedTrees(sentence, position);
            foreach (var leaf in sentence.LeavesAt(position))
            {
                AddLeaf(leaf);
            }
        }

        for (var item = 0; item < Table.Items.Count; item++)
        {
            Take(item);
        }

        budget.Statistics.Edges += Table.Items.Count;
        budget.Statistics.Analyses += Table.Edges.Count;
        return TagForest.Of(Table, Uses.AsSpan(), Roots(), budget);
    }

    public void Release()
    {
        Table.Clear();
        Uses.Release();
        _lists.Clear();
        _links.Release();
        _subtrees.Clear();
    }

    /// <summary>A position has 12 bits, which is more than the limit on tokens needs.</summary>
    private static long Key(Role role, Symbol symbol, int position, int other = 0) =>
        ((long)symbol.Code << 27) | ((long)role << 24) | ((long)position << 12) | (uint)other;

    private void SeedTrees(TagSentence sentence, int position)
    {
        budget.Check();
        foreach (var use in sentence.At(position))
        {
            Seed(use, sentence);
        }
    }

    private void Seed(TreeUse use, TagSentence sentence)
    {
        var tree = use.Candidate.Anchoring.Tree;
        var edge = new Edge(-1, Uses.Add(use));
        var move = Tables.Trees.All[tree].FirstMove;
        if (use.Position >= 0)
        {
            Add(move, use.Candidate.State, Extent.Of(use.Position, use.Position + use.Length), use.Position, edge);
        }
        else
        {
            AddEverywhere(move, use.Candidate.State, -1, edge);
        }

        foreach (var first in Tables.Trees.Subtrees[tree])
        {
            if (_subtrees.Add(first))
            {
                AddEverywhere(first, sentence.StartOf(Moves[first]), -1, new Edge(-1, -1));
            }
        }
    }

    private void Take(int number)
    {
        budget.Spend();
        var item = Table.Items[number];
        var (start, end, from, to) = item.Extent;
        var (kind, symbol) = (KindOf(item), SymbolOf(item));
        switch (kind)
        {
            case MoveKind.AttachLeft:
                Meet(number, Key(Role.WaitsOnLeft, symbol, start), Key(Role.EndsAt, symbol, start), isHost: true);
                break;
            case MoveKind.AttachRight:
                Meet(number, Key(Role.WaitsOnRight, symbol, end), Key(Role.StartsAt, symbol, end), isHost: true);
                break;
            case MoveKind.Finish when symbol.Kind == SymbolKind.Auxiliary:
                Meet(number, Key(Role.Wrapper, symbol, from, to), Key(Role.Site, symbol, from, to), isHost: false);
                break;
            case MoveKind.Finish:
                Meet(number, Key(Role.EndsAt, symbol, end), Key(Role.WaitsOnLeft, symbol, end), isHost: false);
                Meet(number, Key(Role.StartsAt, symbol, start), Key(Role.WaitsOnRight, symbol, start), isHost: false);
                break;
            case MoveKind.Project:
                Pass(number, item);
                break;
            case MoveKind.MayAdjoin or MoveKind.MustAdjoin:
                OfferToFoot(item, symbol.Number);
                Meet(number, Key(Role.Site, symbol, start, end), Key(Role.Wrapper, symbol, start, end), isHost: true);
                if (kind == MoveKind.MayAdjoin)
                {
                    Pass(number, item);
                }

                break;
        }
    }

    /// <summary>Puts an item on its list, and combines it with all that are on its partners' list so far.</summary>
    private void Meet(int item, long own, long partners, bool isHost)
    {
        ref var first = ref _lists.At(own);
        first = _links.Add((item, first));
        for (var link = _lists[partners]; link >= 0; link = _links[link].Next)
        {
            budget.Spend();
            Combine(isHost ? item : _links[link].Item, isHost ? _links[link].Item : item);
        }
    }

    private List<(int Item, StartSymbol Start)> Roots()
    {
        List<(int Item, StartSymbol)> roots = [];
        HashSet<int> seen = [];
        foreach (var start in Tables.Starts)
        {
            var list = _lists[Key(Role.StartsAt, new Symbol(SymbolKind.Initial, start.Category), 0)];
            for (var link = list; link >= 0; link = _links[link].Next)
            {
                var number = _links[link].Item;
                var item = Table.Items[number];
                if (item.Extent.End == Length && States.IsStart(start, item.State) && seen.Add(number))
                {
                    roots.Add((number, start));
                }
            }
        }

        return roots;
    }
}
