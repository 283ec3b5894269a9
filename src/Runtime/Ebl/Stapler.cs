using GrammarGen.Parsing;
using GrammarGen.Tag;
using Edge = GrammarGen.Tag.Edge;

namespace GrammarGen.Ebl;

/// <summary>
/// The stapler of Srinivas and Joshi (1995, section 5), which makes parses of an almost parse. It chooses no trees and
/// finds no heads for complements; look-up has done that. It has four tasks:
/// <list type="number">
/// <item>The kind of a link follows from the kind of the dependent's tree.</item>
/// <item>A complement is stapled only to a tree that one of its tuples names. A modifier is stapled to every node that
/// it fits, whatever its tuple says, and pieces that are alike are kept once, so all attachments come packed.</item>
/// <item>The address is the node that a tree has come to, as it takes its neighbours from the anchor outwards.</item>
/// <item>Each staple unifies the terms of the two nodes.</item>
/// </list>
/// </summary>
internal sealed class Stapler(TagTables tables, TreeStates states, Budget budget)
{
    private const int NoTree = -1;

    private readonly Move[] _moves = tables.Moves.All;

    // A piece is an item whose anchor is the number of its assignment.
    private readonly ItemTable _pieces = new();
    private readonly Buffer<TreeUse> _uses = new();
    private readonly HashSet<int> _adjoinable = [];
    private List<Assignment> _assignments = [];

    // The pieces so far, at the gap between words where a staple could join them to another.
    private readonly List<Seam> _seams = [];
    private int _length;

    public long Bytes => _pieces.Bytes;

    public int Edges => _pieces.Items.Count;

    public TagForest Staple(AlmostParse almost)
    {
        Begin(almost);
        for (var piece = 0; piece < _pieces.Items.Count; piece++)
        {
            Place(piece);
        }

        List<(int, StartSymbol)> roots = [];
        foreach (var piece in _seams[0].Starting.Where(piece => _pieces.Items[piece].Extent.End == _length))
        {
            var (symbol, state) = (SymbolOf(_pieces.Items[piece]), _pieces.Items[piece].State);
            var fitting = tables.Starts.Where(start =>
                symbol == new Symbol(SymbolKind.Initial, start.Category) && states.IsStart(start, state));
            roots.AddRange(fitting.Take(1).Select(start => (piece, start)));
        }

        foreach (ref var piece in _pieces.Items.AsSpan())
        {
            piece.Anchor = piece.Anchor == NoTree ? -1 : _uses[piece.Anchor].Position;
        }

        budget.Statistics.Edges += _pieces.Items.Count;
        return TagForest.Of(_pieces, _uses.AsSpan(), roots, budget);
    }

    public void Release()
    {
        _pieces.Clear();
        _uses.Release();
        _adjoinable.Clear();
        _assignments = [];
        _seams.GetRange(0, Math.Min(_seams.Count, _length + 1)).ForEach(seam => seam.Clear());
    }

    private void Begin(AlmostParse almost)
    {
        Release();
        (_assignments, _length) = (almost.Assignments, almost.Length);
        _seams.AddRange(Enumerable.Range(0, Math.Max(0, _length + 1 - _seams.Count)).Select(_ => new Seam()));
        HashSet<int> subtrees = [];
        foreach (var (use, _) in _assignments)
        {
            var (number, tree) = (_uses.Add(use), use.Candidate.Anchoring.Tree);
            Lay(tables.Trees.All[tree].FirstMove, use.Candidate.State, use, number);
            if (tables.Trees.All[tree].Kind != TreeKind.Initial)
            {
                _adjoinable.Add(tables.Typed is null ? tables.Trees.NodesOf(tree)[0].Label : 0);
            }

            foreach (var first in tables.Trees.Subtrees[tree])
            {
                if (subtrees.Add(first))
                {
                    Lay(first, almost.StartOf(_moves[first]), use with { Position = -1 }, NoTree);
                }
            }
        }

        foreach (var (symbol, use) in Enumerable.Range(0, _length).SelectMany(almost.LeavesAt))
        {
            _pieces.AddLeaf(symbol, use.Candidate.State, Extent.Of(use.Position, use.Position + 1), _uses.Add(use));
        }
    }

    /// <summary>Puts a tree on its word, or one that has none in every gap.</summary>
    private void Lay(int move, int state, TreeUse use, int assignment)
    {
        for (var start = Math.Max(0, use.Position); start <= (use.Position < 0 ? _length : use.Position); start++)
        {
            Add(move, state, Extent.Of(start, use.Position < 0 ? start : start + use.Length), assignment,
                new Edge(-1, assignment));
        }
    }

    private Symbol SymbolOf(in Item piece) => piece.Move < 0 ? new Symbol(~piece.Move) : _moves[piece.Move].Symbol;

    private void Place(int number)
    {
        budget.Spend();
        var piece = _pieces.Items[number];
        var (left, right) = (_seams[piece.Extent.Start], _seams[piece.Extent.End]);
        switch (piece.Move < 0 ? MoveKind.Finish : _moves[piece.Move].Kind)
        {
            case MoveKind.AttachLeft:
                Join(number, left.OpenToLeft, left.Ending, isHost: true);
                break;
            case MoveKind.AttachRight:
                Join(number, right.OpenToRight, right.Starting, isHost: true);
                break;
            case MoveKind.Finish when SymbolOf(piece).Kind == SymbolKind.Auxiliary:
                var around = _seams[piece.Extent.GapStart].Span(piece.Extent.GapEnd);
                Join(number, around.Modifiers, around.Sites, isHost: false);
                break;
            case MoveKind.Finish:
                Join(number, left.Starting, left.OpenToRight, isHost: false);
                Join(number, right.Ending, right.OpenToLeft, isHost: false);
                break;
            case var kind:
                OfferSite(number, piece, kind);
                break;
        }
    }

    private void OfferSite(int number, in Item piece, MoveKind kind)
    {
        var (move, (start, end, _, _)) = (_moves[piece.Move], piece.Extent);
        if (kind != MoveKind.Project && _adjoinable.Contains(move.Symbol.Number))
        {
            var (foot, span) = (new Symbol(SymbolKind.Foot, move.Symbol.Number), _seams[start].Span(end));
            _pieces.AddLeaf(foot, states.Offer(piece.State), new Extent(start, end, start, end), -1);
            Join(number, span.Sites, span.Modifiers, isHost: true);
        }

        if (kind != MoveKind.MustAdjoin)
        {
            Add(move.Next, states.Pass(move, piece.State, piece.Extent.Reaches(_length)), piece.Extent, piece.Anchor,
                new(number, -1));
        }
    }

    private void Join(int piece, List<int> own, List<int> neighbours, bool isHost)
    {
        own.Add(piece);
        var symbol = SymbolOf(_pieces.Items[piece]);
        foreach (var other in neighbours)
        {
            if (SymbolOf(_pieces.Items[other]) == symbol)
            {
                budget.Spend();
                Staple(isHost ? piece : other, isHost ? other : piece);
            }
        }
    }

    private void Staple(int hostNumber, int dependentNumber)
    {
        var (host, dependent) = (_pieces.Items[hostNumber], _pieces.Items[dependentNumber]);
        ref var move = ref _moves[host.Move];
        var isAdjunction = move.Symbol.Kind == SymbolKind.Auxiliary;
        var extent = host.Extent.With(dependent.Extent, isAdjunction);
        if (_moves[move.Next].HasRoom(extent, _length) && IsLinked(host.Anchor, dependent.Anchor)
            && (!isAdjunction || tables.Moves.Admits(move, _moves[dependent.Move])))
        {
            var effect = isAdjunction ? _moves[dependent.Move].Effect : 0;
            var state = states.Attach(move, host.State, effect, dependent.State, extent.Reaches(_length));
            Add(move.Next, state, extent, host.Anchor, new Edge(hostNumber, dependentNumber));
        }
    }

    /// <summary>
    /// Whether look-up lets one tree depend on another. A tuple's ordinal gives only the side, since on a lattice the
    /// trees in between are not settled. A predicative tree may also land on a modifier that was moved under it.
    /// </summary>
    private bool IsLinked(int host, int dependent)
    {
        if (host == NoTree || dependent == NoTree || _uses[host].Position < 0 || _uses[dependent].Position < 0)
        {
            return true;
        }

        var (head, kind) =
            (_uses[host].Candidate.Anchoring.Tree, tables.Trees.All[_uses[dependent].Candidate.Anchoring.Tree].Kind);
        if (kind == TreeKind.Modifier
            || (kind == TreeKind.Predicative && tables.Trees.All[head].Kind == TreeKind.Modifier))
        {
            return true;
        }

        var side = Math.Sign(_uses[host].Position - _uses[dependent].Position);
        foreach (var tuple in _assignments[dependent].Tuples)
        {
            if (tuple.HeadTree == EblTuple.AnyHead || (tuple.HeadTree == head && Math.Sign(tuple.Ordinal) == side))
            {
                return true;
            }
        }

        return false;
    }

    private void Add(int move, int state, Extent extent, int assignment, Edge edge)
    {
        if (state != TreeStates.Failure && _moves[move].HasRoom(extent, _length))
        {
            _pieces.AddEdge(_pieces.Find(move, state, extent, assignment), edge);
        }
    }

    private sealed class Seam
    {
        private readonly Dictionary<int, (List<int>, List<int>)> _spans = [];

        public List<int> Starting { get; } = [];

        public List<int> Ending { get; } = [];

        public List<int> OpenToLeft { get; } = [];

        public List<int> OpenToRight { get; } = [];

        public void Clear()
        {
            _spans.Clear();
            Starting.Clear();
            Ending.Clear();
            OpenToLeft.Clear();
            OpenToRight.Clear();
        }

        /// <summary>The nodes that cover the words from here to an end, and the trees whose feet do.</summary>
        public (List<int> Sites, List<int> Modifiers) Span(int end) =>
            _spans.TryGetValue(end, out var span) ? span : _spans[end] = ([], []);
    }
}
