using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>A tree with its nodes numbered in preorder.</summary>
internal sealed class TreeShape
{
    /// <summary>It bounds the recursion of all that walks an elementary tree.</summary>
    public const int MaxNodes = 250;

    public TreeShape(TreeSyntax syntax)
    {
        Syntax = syntax;
        var open = new Stack<(NodeSyntax, int)>([(syntax.Root, -1)]);
        while (open.Count > 0)
        {
            var (node, parent) = open.Pop();
            foreach (var child in Enumerable.Reverse(node.Children))
            {
                open.Push((child, Nodes.Count));
            }

            Nodes.Add(node);
            Parents.Add(parent);
        }

        Anchor = Nodes.FindIndex(node => node.Kind == NodeKind.Anchor);
        Foot = Nodes.FindIndex(node => node.Kind == NodeKind.Foot);
    }

    public TreeSyntax Syntax { get; }

    public string Name => Syntax.Name;

    public List<NodeSyntax> Nodes { get; } = [];

    public List<int> Parents { get; } = [];

    /// <summary>-1 if there is none.</summary>
    public int Anchor { get; }

    public int Foot { get; }

    public TreeKind Kind => Foot switch
    {
        < 0 => TreeKind.Initial,
        _ when Syntax.IsPredicative ?? (Parents[Foot] != 0) => TreeKind.Predicative,
        _ => TreeKind.Modifier,
    };

    /// <summary>In thousandths.</summary>
    public int Cost => (int)Math.Round(1000 * Math.Max(-1e6, Math.Min(1e6, Syntax.Cost)));

    public IEnumerable<int> Children(int node) =>
        Enumerable.Range(node + 1, Nodes.Count - node - 1).Where(child => Parents[child] == node);

    public bool IsSite(int node) => Nodes[node].Kind is NodeKind.Inner or NodeKind.Anchor or NodeKind.CoAnchor
        && Nodes[node].Adjunction != Adjunction.Null;

    public bool Dominates(int node, int below) => below == node || (below > node && Dominates(node, Parents[below]));

    /// <summary>The first node of a name; for the interface, the number after the last; else -1.</summary>
    public int Find(string? name) => name switch
    {
        null => Anchor,
        FeaturePath.Interface => Nodes.Count,
        _ => Nodes.FindIndex(node => node.Name == name),
    };

    /// <summary>
    /// Reports what is wrong with the shape. False if it cannot be used. Typed nodes have no categories.
    /// </summary>
    public bool Check(DiagnosticBag diagnostics, bool isTyped)
    {
        var faults = Faults().ToList();
        if (isTyped)
        {
            faults.RemoveAll(fault => fault.Rule == DiagnosticRules.NoAnchor || fault.Rule == DiagnosticRules.BadFoot);
        }

        faults.ForEach(fault => diagnostics.Report(fault.Rule, fault.At, Name, $"The tree '{Name}' {fault.Text}."));
        return faults.TrueForAll(fault => fault.Rule.Severity != Severity.Error);
    }

    private IEnumerable<(DiagnosticRule Rule, SourceLocation At, string Text)> Faults()
    {
        var (malformed, root) = (DiagnosticRules.MalformedTree, Syntax.Root);
        if (Nodes.Count > MaxNodes)
        {
            yield return (DiagnosticRules.GrammarTooLarge, Syntax.Location, $"has more than {MaxNodes} nodes");
        }

        if (root.Kind is not (NodeKind.Inner or NodeKind.Anchor))
        {
            yield return (malformed, root.Location, "has a root that is neither an anchor nor has children");
        }

        foreach (var second in Nodes.Skip(Anchor + 1).Where(node => node.Kind == NodeKind.Anchor))
        {
            yield return (malformed, second.Location, "has a second anchor; make it a co-anchor");
        }

        foreach (var second in Nodes.Skip(Foot + 1).Where(node => node.Kind == NodeKind.Foot))
        {
            yield return (malformed, second.Location, "has a second foot");
        }

        if (Foot > 0 && Nodes[Foot].Label != root.Label)
        {
            var text = $"has the foot {Nodes[Foot].Label} under the root {root.Label}; they must have one category";
            yield return (DiagnosticRules.BadFoot, Nodes[Foot].Location, text);
        }

        if (Anchor < 0 && Nodes.Find(node => node.Kind == NodeKind.CoAnchor) is { } coAnchor)
        {
            yield return (malformed, coAnchor.Location, "has a co-anchor and no anchor");
        }
        else if (Anchor < 0 && !Nodes.Exists(node => node.Kind == NodeKind.Word))
        {
            var text = "has no anchor and no word, so it is tried everywhere";
            yield return (DiagnosticRules.NoAnchor, Syntax.Location, text);
        }
    }
}
