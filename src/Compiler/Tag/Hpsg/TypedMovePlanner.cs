using GrammarGen.Compiler.Collections;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Turns trees whose nodes are the rules of an HPSG into moves. Such a tree is a trunk with leaves beside it. Features
/// decide what fits, so all nodes have one category.
/// </summary>
/// <param name="keptRules">The rules that some tree keeps, each numbered by its bit.</param>
internal sealed class TypedMovePlanner(Interner<int> keptRules)
{
    /// <summary>The one category.</summary>
    public const int Sign = 0;

    // The classes of auxiliary trees, by what they do to raised features. Each is also the row that admits it alone.
    private const int Preserving = 0, Changing = 1;

    private readonly Interner<Move> _moves = new();
    private readonly Interner<SchemaStep> _steps = new();
    private readonly Interner<ulong> _kept = new();

    public SchemaStep[] Steps => [.. _steps.Items];

    public ulong[] Kept => [.. _kept.Items];

    /// <summary>For each tree so far, the node of each of its moves.</summary>
    public List<List<int>> Targets { get; } = [];

    public MoveTable ToTable() => new() { All = [.. _moves.Items], Admitted = Rows.Of([[Preserving], [Changing]]) };

    /// <summary>Returns the tree's first move.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="trunk">Its inner nodes from the bottom up, with their rules.</param>
    /// <param name="kept">The rules that it keeps, if it changes raised features.</param>
    public int Plan(TreeShape tree, List<(int Node, int Rule)> trunk, ulong? kept)
    {
        List<(Move Move, int Node)> moves = [];
        var below = tree.Anchor;
        if (below >= 0)
        {
            AddSite(moves, tree, below);
        }

        foreach (var (node, rule) in trunk)
        {
            AddSchema(moves, tree, node, below, rule);
            AddSite(moves, tree, node);
            below = node;
        }

        Targets.Add(moves.ConvertAll(pair => pair.Node));
        var end = tree.Foot < 0 ? SymbolKind.Initial : SymbolKind.Auxiliary;
        var treeClass = kept is null ? Preserving : Changing;
        var move = Unchained(MoveKind.Finish, end, _kept.Add(kept ?? 0), treeClass);
        foreach (var (earlier, _) in Enumerable.Reverse(moves))
        {
            move = earlier with
            {
                Next = _moves.Add(move),
                WordsLeft = move.WordsLeft + (earlier.Kind == MoveKind.AttachLeft ? 1 : 0),
                WordsRight = move.WordsRight + (earlier.Kind == MoveKind.AttachRight ? 1 : 0),
            };
        }

        return _moves.Add(move);
    }

    private static Move Unchained(MoveKind kind, SymbolKind symbol, int effect, int selection = -1) =>
        new(kind, new Symbol(symbol, Sign), effect, selection, Next: -1, WordsLeft: 0, WordsRight: 0);

    /// <summary>An obligatory link takes the trees that change raised features, and an optional one the rest.</summary>
    private static void AddSite(List<(Move, int)> moves, TreeShape tree, int node)
    {
        if (tree.IsSite(node))
        {
            var (kind, admitted) = tree.Nodes[node].Adjunction == Adjunction.Obligatory
                ? (MoveKind.MustAdjoin, Changing)
                : (MoveKind.MayAdjoin, Preserving);
            moves.Add((Unchained(kind, SymbolKind.Auxiliary, effect: 0, admitted), node));
        }
    }

    /// <summary>A move for each daughter beside the trunk, the right ones first. The last applies the rule.</summary>
    private void AddSchema(List<(Move, int)> moves, TreeShape tree, int node, int below, int rule)
    {
        var daughters = tree.Children(node).ToList();
        List<int> sisters = [.. daughters.Where(d => d > below), .. daughters.Where(d => d < below).Reverse()];
        var step = new SchemaStep(rule, keptRules.Find(rule), daughters.IndexOf(below), Daughter: -1, IsLast: 1);
        if (sisters.Count == 0)
        {
            moves.Add((Unchained(MoveKind.Project, SymbolKind.Initial, _steps.Add(step)), node));
        }

        foreach (var sister in sisters)
        {
            var isLast = sister == sisters[sisters.Count - 1];
            var effect = _steps.Add(step with { Daughter = daughters.IndexOf(sister), IsLast = isLast ? 1 : 0 });
            var kind = sister > below ? MoveKind.AttachRight : MoveKind.AttachLeft;
            moves.Add((Unchained(kind, sister == tree.Foot ? SymbolKind.Foot : SymbolKind.Initial, effect), sister));
        }
    }
}
