using System.Runtime.CompilerServices;

namespace GrammarGen.Tag;

/// <summary>
/// Reads dependencies off a derivation. They differ from its links in two ways. A modifier that adjoins on the spine of
/// another depends on what that one modifies, and the anchor of a predicative tree governs the tree that it adjoins to.
/// </summary>
internal sealed class DependencyReader(TagJob job)
{
    private readonly TagTables _tables = job.Tables;
    private readonly Dependency[] _words = [.. job.Words.Select(token => new Dependency(token.Form))];

    public Dependency[] Read(TagDerivation derivation)
    {
        Visit(derivation, -1);
        return _words;
    }

    /// <summary>
    /// Returns the head of the phrase that a tree makes around a foot with a given head. -1 is no word.
    /// </summary>
    private int Visit(TagDerivation derivation, int footHead)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var nodes = derivation.Nodes.ToArray();
        var head = -1;
        foreach (var (node, word) in derivation.Leaves)
        {
            Describe(word, derivation, nodes[node].Kind == NodeKind.Word ? nodes[nodes[node].Parent] : nodes[node]);
            head = Link(word.Position, head, "fixed");
        }

        foreach (var argument in derivation.Combined.Where(child => child.Kind == TreeKind.Initial))
        {
            head = Link(Visit(argument, -1), head, NameOf(nodes[argument.Site]));
        }

        if (derivation.Kind == TreeKind.Predicative)
        {
            head = Link(footHead, head, NameOf(Array.Find(nodes, node => node.Kind == NodeKind.Foot)));
        }

        var modifies = derivation.Kind == TreeKind.Modifier;
        var byIsLifted = derivation.Combined.Where(child => child.Kind != TreeKind.Initial)
            .ToLookup(child => modifies && derivation.IsOnSpine(child.Site));
        head = Adjoin(byIsLifted[false], head);
        if (modifies)
        {
            head = Link(head, footHead, "mod");
        }

        return Adjoin(byIsLifted[true], head);
    }

    private int Adjoin(IEnumerable<TagDerivation> trees, int head) =>
        trees.Aggregate(head, (inner, tree) => Visit(tree, inner));

    private void Describe(TreeUse word, TagDerivation derivation, TreeNode above)
    {
        var own = _words[word.Position];
        var lemma = word.Candidate.Lemma;
        own.Tree = derivation.Tree;
        if (job.Hpsg is { } hpsg)
        {
            own.Lemma = hpsg.EntryOf(lemma);
            own.Category = hpsg.LexicalTypeOf(lemma);
        }
        else
        {
            own.Lemma = lemma < 0 ? own.Form : _tables.Lexicon.Lemmas[lemma];
            own.Category = _tables.Categories[above.Label];
        }
    }

    private string NameOf(TreeNode node) =>
        node.Name < 0 ? _tables.Categories[node.Label] : _tables.Trees.NodeNames[node.Name];

    /// <summary>Returns the head, or the dependent if there is no word to be its head.</summary>
    private int Link(int dependent, int head, string relation)
    {
        if (dependent >= 0 && head >= 0)
        {
            (_words[dependent].Head, _words[dependent].Relation) = (head, relation);
        }

        return head < 0 ? dependent : head;
    }
}
