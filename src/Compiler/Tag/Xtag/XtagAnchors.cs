using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// XTAG's anchors are all alike, and any may be empty. Ours are a head, and co-anchors that are words.
/// </summary>
internal sealed class XtagAnchors(TagGrammar grammar)
{
    private const string Verb = "V";

    private readonly ILookup<string, Name> _families =
        grammar.Families.SelectMany(family => family.Trees, (family, tree) => (family.Name, tree))
            .ToLookup(pair => pair.Name, pair => pair.tree);

    /// <summary>
    /// An entry with both words and empty anchors gets copies of its trees in which those are empty leaves.
    /// </summary>
    public void SpellOutEmptyCoAnchors()
    {
        var trees = grammar.Trees.ToLookup(tree => tree.Name);
        HashSet<string> made = [];
        for (var i = 0; i < grammar.Entries.Count; i++)
        {
            var entry = grammar.Entries[i];
            string[] empty = [.. entry.Anchors.Where(anchor => anchor.Lemma is "").Select(anchor => anchor.Node)];
            if (empty.Length > 0 && empty.Length < entry.Anchors.Length)
            {
                var suffix = string.Concat(empty.Select(node => "-no" + node));
                var names = TreesOf(entry).ToList();
                grammar.Trees.AddRange(names.Where(name => made.Add(name.Text + suffix))
                    .SelectMany(name => trees[name.Text])
                    .Select(tree => tree with { Name = tree.Name + suffix, Root = Silence(tree.Root, empty) }));
                grammar.Entries[i] = entry with
                {
                    Anchors = Array.FindAll(entry.Anchors, anchor => anchor.Lemma is not ""),
                    Selects = [.. names.Select(name => name with { Text = name.Text + suffix })],
                };
            }
        }
    }

    /// <summary>The head is the verb; else the anchor that most entries are filed under; else the first.</summary>
    public void ChooseHeads(List<(EntrySyntax Entry, AnchorSyntax Index)> indexed)
    {
        var votes = indexed.SelectMany(pair => TreesOf(pair.Entry), (pair, tree) => (tree.Text, pair.Index.Node))
            .ToLookup(vote => vote.Text, vote => vote.Node);
        for (var i = 0; i < grammar.Trees.Count; i++)
        {
            var tree = grammar.Trees[i];
            var head = XtagTrees.Nodes(tree.Root).Where(node => node.Kind == NodeKind.CoAnchor)
                .OrderByDescending(node => node.Label == Verb)
                .ThenByDescending(node => votes[tree.Name].Count(name => name == node.Name || name == node.Label))
                .FirstOrDefault();
            grammar.Trees[i] = tree with
            {
                Root = MapLeaves(tree.Root, leaf =>
                    ReferenceEquals(leaf, head) ? leaf with { Kind = NodeKind.Anchor } : leaf),
            };
        }
    }

    private static NodeSyntax Silence(NodeSyntax root, string[] names) => MapLeaves(root, leaf =>
        leaf.Kind == NodeKind.CoAnchor && (names.Contains(leaf.Name) || names.Contains(leaf.Label))
            ? leaf with { Kind = NodeKind.Inner, Children = [new(leaf.Location, NodeKind.Empty, "ε", "", [])] }
            : leaf);

    private static NodeSyntax MapLeaves(NodeSyntax node, Func<NodeSyntax, NodeSyntax> map) => node.Children.Length == 0
        ? map(node)
        : node with { Children = Array.ConvertAll(node.Children, child => MapLeaves(child, map)) };

    private IEnumerable<Name> TreesOf(EntrySyntax entry) =>
        entry.Selects.SelectMany(name => _families.Contains(name.Text) ? _families[name.Text] : [name]);
}
