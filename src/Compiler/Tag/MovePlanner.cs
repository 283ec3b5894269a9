using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Types;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>How a tree is recognised.</summary>
/// <param name="FirstMove">The first of its moves.</param>
/// <param name="Sides">The sides that they look at, as twice a node's number, plus one for a bottom of its own.</param>
/// <param name="Targets">The node of each move.</param>
/// <param name="Subtrees">The first moves of the shared subtrees.</param>
internal sealed record TreePlan(int FirstMove, List<int> Sides, List<int> Targets, List<int> Subtrees);

/// <summary>
/// Turns trees into moves. Sides are numbered so that those which are finished first come last, and a move then only
/// cuts the state short. What is left to do has thus the same numbers in all trees that go on alike.
/// </summary>
/// <param name="labelOf">The number of a node's category or word.</param>
/// <param name="admitted">The selective constraint of a site, or -1.</param>
/// <param name="fewestWords">The fewest words that a symbol covers.</param>
internal sealed class MovePlanner(
    Func<NodeSyntax, int> labelOf, Func<NodeSyntax, int> admitted, Func<Symbol, int> fewestWords)
{
    private const int MaxEffects = 1 << 15;

    private readonly Interner<Move> _moves = new();
    private readonly RowInterner _effects = Effects();
    private readonly RowInterner _subtrees = new();
    private readonly List<int> _subtreeWords = [];

    public TreePlan Plan(TreeShape tree, int treeClass)
    {
        var tasks = FromHead(tree, 0, tree.Anchor);
        List<int> sides = tree.Foot < 0 ? [0] : [0, 2 * tree.Foot];
        var kept = new int[tasks.Count];
        for (var i = tasks.Count - 1; i >= 0; i--)
        {
            kept[i] = sides.Count;
            sides.AddRange(tasks[i].Sides.Except(sides));
        }

        var symbol = new Symbol(tree.Foot < 0 ? SymbolKind.Initial : SymbolKind.Auxiliary, labelOf(tree.Nodes[0]));
        var all = tasks.SelectMany(task => task.Flattened).ToList();
        return new TreePlan(
            Chain(tasks, sides, kept, new Move(MoveKind.Finish, symbol, 0, treeClass, -1, 0, 0)),
            sides,
            [.. all.Where(task => task.Inner is null).Select(task => task.Node)],
            [.. all.Where(task => task.Inner is not null).Select(task => task.FirstMove).Distinct()]);
    }

    public MoveTable ToTable() => _effects.Items.Count <= MaxEffects
        ? new MoveTable { All = [.. _moves.Items], Effects = _effects.ToRows() }
        : throw new GrammarLimitException($"more than {MaxEffects} different arrangements of nodes");

    private static RowInterner Effects()
    {
        var effects = new RowInterner();
        effects.Add([0, 0]);
        return effects;
    }

    /// <summary>The tasks from a leaf up to a node. The foot's side, least likely to fail, comes last.</summary>
    private List<Work> FromHead(TreeShape tree, int top, int anchor)
    {
        List<Work> tasks = [];
        var node = anchor;
        if (anchor < 0)
        {
            // There is no word to start on, so the first leaf is attached to an empty item.
            node = HeadOf(tree, top);
            tasks.AddRange(Leaf(tree, node, MoveKind.AttachRight));
        }

        tasks.AddRange(Site(tree, node));
        for (; node != top; node = tree.Parents[node])
        {
            var sisters = tree.Children(tree.Parents[node]).ToList();
            var (left, right) = (sisters.FindAll(other => other < node), sisters.FindAll(other => other > node));
            var onLeft = Enumerable.Reverse(left).SelectMany(sister => Beside(tree, sister, MoveKind.AttachLeft));
            var onRight = right.SelectMany(sister => Beside(tree, sister, MoveKind.AttachRight));
            var isFootRight = right.Exists(sister => tree.Dominates(sister, tree.Foot));
            tasks.AddRange(isFootRight ? onLeft.Concat(onRight) : onRight.Concat(onLeft));
            tasks.AddRange(Site(tree, tree.Parents[node]));
        }

        return tasks;
    }

    /// <summary>Without an anchor, a word is the best place to start.</summary>
    private static int HeadOf(TreeShape tree, int top) => Enumerable.Range(top, tree.Nodes.Count - top)
        .Where(node => tree.Dominates(top, node) && tree.Nodes[node].Children.Length == 0)
        .OrderBy(node => tree.Nodes[node].Kind switch
        {
            NodeKind.Word or NodeKind.CoAnchor => 0,
            NodeKind.Substitution => 1,
            NodeKind.Foot => 2,
            _ => 3,
        })
        .First();

    private IEnumerable<Work> Beside(TreeShape tree, int node, MoveKind direction)
    {
        if (tree.IsSite(node))
        {
            return [Subtree(FromHead(tree, node, -1), node, direction)];
        }

        var children = direction == MoveKind.AttachLeft ? tree.Children(node).Reverse() : tree.Children(node);
        return Leaf(tree, node, direction).Concat(children.SelectMany(child => Beside(tree, child, direction)));
    }

    private Work[] Leaf(TreeShape tree, int node, MoveKind direction)
    {
        return tree.Nodes[node].Kind switch
        {
            NodeKind.Substitution => [Attach(SymbolKind.Initial, [2 * node])],
            NodeKind.CoAnchor => [Attach(SymbolKind.CoAnchor, [(2 * node) + (tree.IsSite(node) ? 1 : 0)])],
            NodeKind.Foot => [Attach(SymbolKind.Foot, [])],
            NodeKind.Word => [Attach(SymbolKind.Word, [])],
            _ => [],
        };

        Work Attach(SymbolKind kind, int[] sides) =>
            new(direction, new Symbol(kind, labelOf(tree.Nodes[node])), node, sides, Selection: -1);
    }

    private Work[] Site(TreeShape tree, int node)
    {
        var site = tree.Nodes[node];
        var kind = site.Adjunction == Adjunction.Obligatory ? MoveKind.MustAdjoin : MoveKind.MayAdjoin;
        return tree.IsSite(node)
            ? [new(kind, new(SymbolKind.Auxiliary, labelOf(site)), node, [2 * node, (2 * node) + 1], admitted(site))]
            : [];
    }

    /// <summary>A subtree is recognised with no tree's equations, and hands over all its sides.</summary>
    private Work Subtree(List<Work> tasks, int node, MoveKind direction)
    {
        List<int> sides = [.. tasks.SelectMany(task => task.Sides).Distinct()];

        // The sides count too: a co-anchor that is a site has the tasks of one that is none below an inner site.
        List<int> signature = [];
        foreach (var task in tasks)
        {
            signature.AddRange([(int)task.Kind, task.Symbol.Code, task.Selection]);
            signature.AddRange(task.Sides.Select(side => sides.IndexOf(side)));
        }

        var number = _subtrees.Add([.. signature]);
        var symbol = new Symbol(SymbolKind.Subtree, number);
        var end = new Move(MoveKind.Finish, symbol, 0, 0, -1, 0, 0);
        var first = Chain(tasks, sides, [.. tasks.Select(_ => sides.Count)], end);
        if (number == _subtreeWords.Count)
        {
            _subtreeWords.Add(_moves.Items[first].WordsLeft + _moves.Items[first].WordsRight);
        }

        return new Work(direction, symbol, node, [.. sides], -1) { Inner = tasks, FirstMove = first };
    }

    /// <summary>Makes moves from the last backwards, so that equal ends are shared. Returns the first.</summary>
    private int Chain(List<Work> tasks, List<int> sides, int[] kept, Move move)
    {
        for (var i = tasks.Count - 1; i >= 0; i--)
        {
            var (kind, symbol, _, own, selection) = tasks[i];
            var words = symbol.Kind == SymbolKind.Subtree ? _subtreeWords[symbol.Number] : fewestWords(symbol);
            move = new Move(
                kind,
                symbol,
                _effects.Add([kept[i], .. own.Select(side => sides.IndexOf(side))]),
                selection,
                _moves.Add(move),
                move.WordsLeft + (kind == MoveKind.AttachLeft ? words : 0),
                move.WordsRight + (kind == MoveKind.AttachRight ? words : 0));
        }

        return _moves.Add(move);
    }

    /// <summary>A move that is still about one node of one tree.</summary>
    private sealed record Work(MoveKind Kind, Symbol Symbol, int Node, int[] Sides, int Selection)
    {
        /// <summary>If it attaches a subtree, the tasks of that.</summary>
        public List<Work>? Inner { get; init; }

        public int FirstMove { get; init; }

        public IEnumerable<Work> Flattened => (Inner ?? []).SelectMany(task => task.Flattened).Append(this);
    }
}
