using System.Runtime.CompilerServices;
using System.Text;

namespace GrammarGen.Tag;

/// <summary>How an elementary tree comes into a derivation.</summary>
public enum TagOperation
{
    /// <summary>The derivation starts with it.</summary>
    Root,

    /// <summary>It replaces a substitution node of its parent.</summary>
    Substitution,

    /// <summary>It is adjoined at a node of its parent.</summary>
    Adjunction,
}

/// <summary>A derivation tree: an elementary tree with its words, and the trees that are combined with it.</summary>
public sealed class TagDerivation
{
    private readonly TagJob _job;
    private readonly int _parentTree;

    internal TagDerivation(TagJob job, TagForest forest, Choice choice, int parentTree, int site)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        (_job, _parentTree, Site) = (job, parentTree, site);
        List<Choice?> moves = [];
        Use = forest.Uses[Unroll(forest, choice, moves)];
        for (var i = 0; Use.Position >= 0 && i < Use.Length; i++)
        {
            Leaves.Add((Trees.All[Number].Anchor, Use with { Position = Use.Position + i }));
        }

        for (var i = 0; i < moves.Count; i++)
        {
            var node = Trees.Targets[Number][i];
            if (moves[i] is not { } child || Nodes[node].Kind == NodeKind.Foot)
            {
                continue;
            }

            if (forest.Nodes[child.Node].Move >= 0)
            {
                Combined.Add(new TagDerivation(job, forest, child, Number, node));
            }
            else
            {
                Leaves.Add((node, forest.Uses[forest.EdgesOf(child.Node)[0].Child]));
            }
        }
    }

    /// <summary>The name of the elementary tree.</summary>
    public string Tree => Trees.Names[Number];

    /// <summary>The position of the token that anchors the tree, from 0; null if no word selects it.</summary>
    public int? Anchor => Use.Position < 0 ? null : Use.Position;

    /// <summary>The positions of all the tree's own words, ascending: anchor, co-anchors and fixed words.</summary>
    public IReadOnlyList<int> Words => field ??= [.. Leaves.Select(leaf => leaf.Word.Position).OrderBy(at => at)];

    /// <summary>How the tree is combined with its parent.</summary>
    public TagOperation Operation => _parentTree < 0 ? TagOperation.Root
        : Kind == TreeKind.Initial ? TagOperation.Substitution
        : TagOperation.Adjunction;

    /// <summary>
    /// The Gorn address of the parent's node at which that is done: <c>0</c> for its root, <c>2.1</c> for the first
    /// child of the root's second child. Null at the top of the derivation.
    /// </summary>
    public string? Address => _parentTree < 0 ? null : Trees.Address(_parentTree, Site);

    /// <summary>The trees that are substituted or adjoined into this one, in the order of their addresses.</summary>
    public IReadOnlyList<TagDerivation> Children => field ??= [.. Combined.OrderBy(child => child.Site)];

    internal TreeUse Use { get; }

    /// <summary>The number of the elementary tree.</summary>
    internal int Number => Use.Candidate.Anchoring.Tree;

    internal ReadOnlySpan<TreeNode> Nodes => Trees.NodesOf(Number);

    /// <summary>The parent's node.</summary>
    internal int Site { get; }

    internal TreeKind Kind => Trees.All[Number].Kind;

    /// <summary>The children, from the anchor outwards.</summary>
    internal List<TagDerivation> Combined { get; } = [];

    /// <summary>The nodes that have words, the anchor first.</summary>
    internal List<(int Node, TreeUse Word)> Leaves { get; } = [];

    private TreeTable Trees => _job.Tables.Trees;

    /// <summary>The derivation on one line, as in <c>(nx0V[sleeps] (NXN[Kim]@1))</c>.</summary>
    public override string ToString() => Bracketing.Write(this, (text, node, _) => node.Begin(text));

    /// <summary>Whether a node lies on the path from the root to the foot.</summary>
    internal bool IsOnSpine(int node)
    {
        var nodes = Nodes;
        var below = nodes.Length - 1;
        while (below >= 0 && nodes[below].Kind != NodeKind.Foot)
        {
            below--;
        }

        while (below > node)
        {
            below = nodes[below].Parent;
        }

        return below == node;
    }

    /// <summary>
    /// Lists what each move of a tree took, and those of its shared subtrees in their places. Returns the tree's use.
    /// </summary>
    private int Unroll(TagForest forest, Choice choice, List<Choice?> moves)
    {
        if (choice.Before is null)
        {
            return forest.EdgesOf(choice.Node)[choice.Edge].Child;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var use = Unroll(forest, choice.Before, moves);
        if (_job.Tables.Moves.All[forest.Nodes[choice.Before.Node].Move].Symbol.Kind == SymbolKind.Subtree)
        {
            Unroll(forest, choice.Child!, moves);
        }
        else
        {
            moves.Add(choice.Child);
        }

        return use;
    }

    private IReadOnlyList<TagDerivation> Begin(StringBuilder text)
    {
        text.Append('(').Append(Tree).Append('[').Append(string.Join(" ", Words.Select(word => _job.Words[word].Form)));
        text.Append(Address is { } address ? "]@" + address : "]");
        return Children;
    }
}
