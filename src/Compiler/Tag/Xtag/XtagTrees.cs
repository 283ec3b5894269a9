using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Reads a file of trees. Every anchor is a co-anchor until <see cref="XtagAnchors"/> picks the head.
/// </summary>
internal static class XtagTrees
{
    private const char Alpha = '\u0002', Beta = '\u0003', Epsilon = '\u0006';

    /// <summary>XTAG's font had Greek letters in the place of control characters.</summary>
    public static string TreeName(string written) => written switch
    {
        [Alpha, ..] => "alpha" + written.Substring(1),
        [Beta, ..] => "beta" + written.Substring(1),
        _ => written,
    };

    /// <summary>The name without its Greek letter.</summary>
    public static string Stem(string name) => name switch
    {
        _ when name.StartsWith("alpha", StringComparison.Ordinal) => name.Substring("alpha".Length),
        _ when name.StartsWith("beta", StringComparison.Ordinal) => name.Substring("beta".Length),
        _ => name,
    };

    public static bool IsEpsilon(string word) => word is [Epsilon, ..];

    public static IEnumerable<NodeSyntax> Nodes(NodeSyntax root) => root.Children.SelectMany(Nodes).Prepend(root);

    /// <summary>A tree is two lists: its name and properties, and its root.</summary>
    public static List<TreeSyntax> Read(SourceText file, DiagnosticBag diagnostics)
    {
        List<TreeSyntax> trees = [];
        var lists = LispReader.Read(file);
        for (var i = 0; i < lists.Length; i += 2)
        {
            var (header, root) = (lists[i], lists.ElementAtOrDefault(i + 1));
            if (header.Items is not [{ Kind: LispKind.String }, ..] || root is null)
            {
                throw new XtagSyntaxException(
                    header.Location, "Expected a tree: (\"name\" properties), then its root.");
            }

            XtagSyntaxException.Guard(diagnostics, () => trees.Add(Tree(header, root, diagnostics)));
        }

        return trees;
    }

    private static TreeSyntax Tree(Lisp header, Lisp root, DiagnosticBag diagnostics)
    {
        var written = header.Items[0].Text;
        var equations =
            header.Property(":unification-equations") is { } text ? new XtagEquations(text.Source).Read() : [];
        var tree = new TreeSyntax(header.Location, TreeName(written), Node(root), equations);
        var hasFoot = Nodes(tree.Root).Any(node => node.Kind == NodeKind.Foot);
        if (written.FirstOrDefault() == (hasFoot ? Alpha : Beta))
        {
            var kind = hasFoot ? "has a foot, so it is auxiliary" : "has no foot, so it is initial";
            var message = $"The tree '{tree.Name}' {kind} in spite of its name.";
            diagnostics.Report(DiagnosticRules.XtagTreeName, tree.Location, tree.Name, message);
        }

        return tree;
    }

    private static NodeSyntax Node(Lisp node)
    {
        if (node.Items is not [{ Items: [{ Items: [{ Items: [var first, var dot, var last] }] }, ..] } head, ..]
            || first.Kind != LispKind.String || !dot.Is(".") || last.Kind != LispKind.String)
        {
            throw new XtagSyntaxException(
                node.Location, "Expected a node: ((((\"label\" . \"subscript\")) properties) children).");
        }

        var (label, name) = (first.Text, last.Text.Length == 0 ? first.Text : $"{first.Text}_{last.Text}");
        NodeSyntax[] children = [.. node.Items.Skip(1).Select(Node)];
        var kind = KindOf(head, label, children.Length > 0);
        return kind == NodeKind.Empty || kind == NodeKind.Word
            ? new NodeSyntax(node.Location, kind, IsEpsilon(label) ? "ε" : label, "", [])
            : new NodeSyntax(node.Location, kind, label, name, children)
            {
                Adjunction = kind is NodeKind.Foot or NodeKind.Substitution ? default : AdjunctionOf(head),
            };
    }

    /// <summary>An unmarked leaf is a word, unless it is epsilon or is written in capitals, as PRO is.</summary>
    private static NodeKind KindOf(Lisp head, string label, bool hasChildren)
    {
        (string Mark, NodeKind Kind)[] marks =
            [(":headp", NodeKind.CoAnchor), (":substp", NodeKind.Substitution), (":footp", NodeKind.Foot)];
        return Array.FindAll(marks, mark => head.Property(mark.Mark) is not null) switch
        {
            [] when hasChildren => NodeKind.Inner,
            [] when label.Length == 0 || IsEpsilon(label) || (label.Length > 1 && label.All(char.IsUpper)) =>
                NodeKind.Empty,
            [] => NodeKind.Word,
            [var only] when !hasChildren => only.Kind,
            _ => throw new XtagSyntaxException(
                head.Location, "Only a leaf may have :headp, :substp or :footp, and it may have only one of them."),
        };
    }

    private static Adjunction AdjunctionOf(Lisp head) => head.Property(":constraints")?.Text.Trim() switch
    {
        null or "" => Adjunction.Optional,
        "NA" => Adjunction.Null,
        "OA" => Adjunction.Obligatory,
        var other => throw new XtagSyntaxException(
            head.Location, $"The constraint '{other}' is unknown; there are \"NA\" and \"OA\"."),
    };
}
