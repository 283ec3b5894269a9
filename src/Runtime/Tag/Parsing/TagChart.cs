using GrammarGen.Parsing;

namespace GrammarGen.Tag;

/// <summary>
/// A bottom-up, head-corner chart parser for TAG. Each tree is recognised from its anchor outwards. A foot may cover
/// only a span at which some tree has a site, and a finished auxiliary tree then wraps any item that has reached a site
/// over that span. Items are taken in the order of their making, so the forest is always the same.
/// </summary>
internal sealed class TagChart(TagTables tables, TreeStates states, Budget budget)
{
    private readonly Move[] _moves = tables.Moves.All;
    private readonly ItemTable _table = new();
    private readonly Buffer<TreeUse> _uses = new();

    // Lists of the items that have been taken, by what they wait for or are, and where.
    private readonly LongMap _lists = new();
    private readonly Buffer<(int Item, int Next)> _links = new();
    private readonly HashSet<int> _subtrees = [];
    private int _length;

    private enum Role
    {
        WaitsOnLeft,
        WaitsOnRight,
        EndsAt,
        StartsAt,
        Site,
        Wrapper,
    }

    public long Bytes => _table.Bytes + _lists.Bytes + _links.Bytes;

    public int Edges => _table.Items.Count;

    public TagForest Parse(TagSentence sentence)
    {
        Release();
        _length = sentence.Length;
        for (var position = -1; position < _length && _length > 0; position++)
        {
            budget.Check();
            foreach (var use in sentence.At(position))
            {
                Seed(use, sentence);
            }

            foreach (var (symbol, use) in position < 0 ? [] : sentence.LeavesAt(position))
            {
                _table.AddLeaf(symbol, use.Candidate.State, Extent.Of(position, position + 1), _uses.Add(use));
            }
        }

        for (var item = 0; item < _table.Items.Count; item++)
        {
            Take(item);
        }

        budget.Statistics.Edges += _table.Items.Count;
        budget.Statistics.Analyses += _table.Edges.Count;
        return TagForest.Of(_table, _uses.AsSpan(), Roots(), budget);
    }

    public void Release()
    {
        _table.Clear();
        _uses.Release();
        _lists.Clear();
        _links.Release();
        _subtrees.Clear();
    }

    private static long Key(Role role, Symbol symbol, int position, int other = 0) =>
        ((long)symbol.Code << 27) | ((long)role << 24) | ((long)position << 12) | (uint)other;

    private void Seed(TreeUse use, TagSentence sentence)
    {
        var (tree, edge) = (use.Candidate.Anchoring.Tree, new Edge(-1, _uses.Add(use)));
        var move = tables.Trees.All[tree].FirstMove;
        if (use.Position >= 0)
        {
            Add(move, use.Candidate.State, Extent.Of(use.Position, use.Position + use.Length), use.Position, edge);
        }
        else
        {
            SeedEverywhere(move, use.Candidate.State, edge);
        }

        foreach (var first in tables.Trees.Subtrees[tree])
        {
            if (_subtrees.Add(first))
            {
                SeedEverywhere(first, sentence.StartOf(_moves[first]), new Edge(-1, -1));
            }
        }
    }

    private void SeedEverywhere(int move, int state, Edge edge)
    {
        for (var position = 0; position <= _length; position++)
        {
            Add(move, state, Extent.Of(position, position), -1, edge);
        }
    }

    private void Add(int move, int state, Extent extent, int anchor, Edge edge)
    {
        if (state != TreeStates.Failure && _moves[move].HasRoom(extent, _length))
        {
            _table.AddEdge(_table.Find(move, state, extent, anchor), edge);
        }
    }

    private void Take(int number)
    {
        budget.Spend();
        var item = _table.Items[number];
        var (start, end, from, to) = item.Extent;
        var (kind, symbol) = item.Move < 0
            ? (MoveKind.Finish, new Symbol(~item.Move))
            : (_moves[item.Move].Kind, _moves[item.Move].Symbol);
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
            default:
                var foot = new Symbol(SymbolKind.Foot, symbol.Number);
                _table.AddLeaf(foot, states.Offer(item.State), new Extent(start, end, start, end), -1);
                Meet(number, Key(Role.Site, symbol, start, end), Key(Role.Wrapper, symbol, start, end), isHost: true);
                if (kind == MoveKind.MayAdjoin)
                {
                    Pass(number, item);
                }

                break;
        }
    }

    private void Pass(int number, in Item item)
    {
        ref var move = ref _moves[item.Move];
        var state = states.Pass(move, item.State, item.Extent.Reaches(_length));
        Add(move.Next, state, item.Extent, item.Anchor, new Edge(number, -1));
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

    private void Combine(int hostNumber, int childNumber)
    {
        ref var host = ref _table.Items[hostNumber];
        ref var child = ref _table.Items[childNumber];
        ref var move = ref _moves[host.Move];
        var isSite = move.Symbol.Kind == SymbolKind.Auxiliary;
        var extent = host.Extent.With(child.Extent, isSite);
        if (_moves[move.Next].HasRoom(extent, _length) && (!isSite || tables.Moves.Admits(move, _moves[child.Move])))
        {
            var effect = isSite ? _moves[child.Move].Effect : 0;
            if (states.Attach(move, host.State, effect, child.State, extent.Reaches(_length)) is >= 0 and var state)
            {
                _table.AddEdge(_table.Find(move.Next, state, extent, host.Anchor), new Edge(hostNumber, childNumber));
            }
        }
    }

    private List<(int Item, StartSymbol Start)> Roots()
    {
        List<(int Item, StartSymbol)> roots = [];
        HashSet<int> seen = [];
        foreach (var start in tables.Starts)
        {
            var list = _lists[Key(Role.StartsAt, new Symbol(SymbolKind.Initial, start.Category), 0)];
            for (var link = list; link >= 0; link = _links[link].Next)
            {
                var (number, item) = (_links[link].Item, _table.Items[_links[link].Item]);
                if (item.Extent.End == _length && states.IsStart(start, item.State) && seen.Add(number))
                {
                    roots.Add((number, start));
                }
            }
        }

        return roots;
    }
}
