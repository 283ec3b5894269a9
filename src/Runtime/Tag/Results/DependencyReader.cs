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
        var foot = Array.FindIndex(nodes, node => node.Kind == NodeKind.Foot);
        var head = -1;
        foreach (var (node, word) in derivation.Leaves)
        {
            var (own, lemma) = (_words[word.Position], word.Candidate.Lemma);
            var above = nodes[node].Kind == NodeKind.Word ? nodes[nodes[node].Parent] : nodes[node];
            own.Tree = derivation.Tree;
            (own.Lemma, own.Category) = job.Hpsg is { } hpsg
                ? (hpsg.EntryOf(lemma), hpsg.LexicalTypeOf(lemma))
                : (lemma < 0 ? own.Form : _tables.Lexicon.Lemmas[lemma], _tables.Categories[above.Label]);
            head = Link(word.Position, head, "fixed");
        }

        foreach (var argument in derivation.Combined.Where(child => child.Kind == TreeKind.Initial))
        {
            head = Link(Visit(argument, -1), head, NameOf(nodes[argument.Site]));
        }

        var modifies = derivation.Kind == TreeKind.Modifier;
        head = derivation.Kind == TreeKind.Predicative ? Link(footHead, head, NameOf(nodes[foot])) : head;
        var adjoined = derivation.Combined.Where(child => child.Kind != TreeKind.Initial)
            .ToLookup(child => modifies && derivation.IsOnSpine(child.Site));
        head = adjoined[false].Aggregate(head, (inner, child) => Visit(child, inner));
        head = modifies ? Link(head, footHead, "mod") : head;
        return adjoined[true].Aggregate(head, (inner, child) => Visit(child, inner));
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
