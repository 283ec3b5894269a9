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
/// A piece is an item whose anchor is the number of its assignment, which is also that of its use.
/// </summary>
internal sealed class Stapler(TagTables tables, TreeStates states, Budget budget) : ItemBuilder(tables, states)
{
    private const int NoTree = -1;

    // The categories of the sentence's auxiliary trees. Sites of any other are passed at once.
    private readonly HashSet<int> _adjoinable = [];
    private List<Assignment> _assignments = [];

    // The pieces so far, at the gap between words where a staple could join them to another.
    private readonly List<Seam> _seams = [];

    public long Bytes => Table.Bytes;

    public TagForest Staple(AlmostParse almost)
    {
        Begin(almost);
        for (var piece = 0; piece < Table.Items.Count; piece++)
        {
            Place(piece);
        }

        var roots = Roots();

        // In a forest, an anchor is a token.
        foreach (ref var piece in Table.Items.AsSpan())
        {
            piece.Anchor = piece.Anchor == NoTree ? -1 : Uses[piece.Anchor].Position;
        }

        budget.Statistics.Edges += Table.Items.Count;
        return TagForest.Of(Table, Uses.AsSpan(), roots, budget);
    }

    public void Release()
    {
        Table.Clear();
        Uses.Release();
        _adjoinable.Clear();
        _assignments = [];
        _seams.GetRange(0, Math.Min(_seams.Count, Length + 1)).ForEach(seam => seam.Clear());
    }

    private void Begin(AlmostParse almost)
    {
        Release();
        _assignments = almost.Assignments;
        Length = almost.Length;
        while (_seams.Count <= Length)
        {
            _seams.Add(new Seam());
        }

        HashSet<int> subtrees = [];
        foreach (var (use, _) in _assignments)
        {
            Lay(use);
            foreach (var first in Tables.Trees.Subtrees[use.Candidate.Anchoring.Tree])
            {
                if (subtrees.Add(first))
                {
                    AddEverywhere(first, almost.StartOf(Moves[first]), NoTree, new Edge(-1, -1));
                }
            }
        }

        foreach (var leaf in Enumerable.Range(0, Length).SelectMany(almost.LeavesAt))
        {
            AddLeaf(leaf);
        }
    }

    /// <summary>Puts a tree on its word, or one that has none in every gap.</summary>
    private void Lay(TreeUse use)
    {
        var assignment = Uses.Add(use);
        var tree = use.Candidate.Anchoring.Tree;
        var move = Tables.Trees.All[tree].FirstMove;
        var edge = new Edge(-1, assignment);
        if (use.Position >= 0)
        {
            Add(move, use.Candidate.State, Extent.Of(use.Position, use.Position + use.Length), assignment, edge);
        }
        else
        {
            AddEverywhere(move, use.Candidate.State, assignment, edge);
        }

        if (Tables.Trees.All[tree].Kind != TreeKind.Initial)
        {
            // In a compiled HPSG, all sites have the one category 0.
            _adjoinable.Add(Tables.Typed is null ? Tables.Trees.NodesOf(tree)[0].Label : 0);
        }
    }

    /// <summary>The pieces that cover the sentence, each with the first start that it fits.</summary>
    private List<(int Piece, StartSymbol Start)> Roots()
    {
        List<(int, StartSymbol)> roots = [];
        foreach (var number in _seams[0].Starting.Where(number => Table.Items[number].Extent.End == Length))
        {
            var piece = Table.Items[number];
            foreach (var start in Tables.Starts)
            {
                var wanted = new Symbol(SymbolKind.Initial, start.Category);
                if (SymbolOf(piece) == wanted && States.IsStart(start, piece.State))
                {
                    roots.Add((number, start));
                    break;
                }
            }
        }

        return roots;
    }

    private void Place(int number)
    {
        budget.Spend();
        var piece = Table.Items[number];
        var (left, right) = (_seams[piece.Extent.Start], _seams[piece.Extent.End]);
        switch (KindOf(piece))
        {
            case MoveKind.AttachLeft:
                Join(number, left.OpenToLeft, left.Ending, isHost: true);
                break;
            case MoveKind.AttachRight:
                Join(number, right.OpenToRight, right.Starting, isHost: true);
                break;
            case MoveKind.Finish when SymbolOf(piece).Kind == SymbolKind.Auxiliary:
                var around = _seams[piece.Extent.GapStart].UpTo(piece.Extent.GapEnd);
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
        var category = Moves[piece.Move].Symbol.Number;
        if (kind != MoveKind.Project && _adjoinable.Contains(category))
        {
            OfferToFoot(piece, category);
            var span = _seams[piece.Extent.Start].UpTo(piece.Extent.End);
            Join(number, span.Sites, span.Modifiers, isHost: true);
        }

        if (kind != MoveKind.MustAdjoin)
        {
            Pass(number, piece);
        }
    }

    /// <summary>Puts a piece on its list, and staples it to the neighbours so far that have its symbol.</summary>
    private void Join(int piece, List<int> own, List<int> neighbours, bool isHost)
    {
        own.Add(piece);
        var symbol = SymbolOf(Table.Items[piece]);
        foreach (var other in neighbours)
        {
            if (SymbolOf(Table.Items[other]) == symbol)
            {
                budget.Spend();
                Staple(isHost ? piece : other, isHost ? other : piece);
            }
        }
    }

    private void Staple(int host, int dependent)
    {
        if (IsLinked(Table.Items[host].Anchor, Table.Items[dependent].Anchor))
        {
            Combine(host, dependent);
        }
    }

    /// <summary>
    /// Whether look-up lets one tree depend on another. A tuple's ordinal gives only the side, since on a lattice the
    /// trees in between are not settled. A predicative tree may also land on a modifier that was moved under it.
    /// </summary>
    private bool IsLinked(int host, int dependent)
    {
        if (host == NoTree || dependent == NoTree || Uses[host].Position < 0 || Uses[dependent].Position < 0)
        {
            return true;
        }

        var head = Uses[host].Candidate.Anchoring.Tree;
        var kind = Tables.Trees.All[Uses[dependent].Candidate.Anchoring.Tree].Kind;
        if (kind == TreeKind.Modifier
            || (kind == TreeKind.Predicative && Tables.Trees.All[head].Kind == TreeKind.Modifier))
        {
            return true;
        }

        var side = Math.Sign(Uses[host].Position - Uses[dependent].Position);
        foreach (var tuple in _assignments[dependent].Tuples)
        {
            if (tuple.HeadTree == EblTuple.AnyHead || (tuple.HeadTree == head && Math.Sign(tuple.Ordinal) == side))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The pieces at one gap between words: the finished ones, and those that wait for a neighbour.</summary>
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
        public (List<int> Sites, List<int> Modifiers) UpTo(int end) =>
            _spans.TryGetValue(end, out var span) ? span : _spans[end] = ([], []);
    }
}
