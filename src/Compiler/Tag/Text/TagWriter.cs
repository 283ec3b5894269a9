using System.Globalization;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Writes a grammar as one .tag file, which compiles to the same tables.</summary>
internal static class TagWriter
{
    private const int Width = 120;

    public static string Write(TagGrammar grammar)
    {
        IEnumerable<string>[] sections =
        [
            [$"tag {TagReader.Version}"],
            HpsgHead(grammar.Hpsg),
            grammar.Starts.Select(start => With($"start {Spelt(start.Category)}", start.Constraints)),
            grammar.Tags.Select(tag => $"pos {Spelt(tag.Tag)} ={List(tag.Categories)}"),
            grammar.UnknownTags.Count > 0 ? ["unknown" + List(grammar.UnknownTags)] : [],
            grammar.Templates.Select(template => template.Constraints.Length == 0
                ? $"template {Spelt(template.Name)} {{ }}"
                : With($"template {Spelt(template.Name)}", template.Constraints)),
            grammar.Trees.Select(Tree),
            grammar.Families.Select(family => $"family {Spelt(family.Name)} ={List(family.Trees)}"),
            grammar.Hpsg.Changes.Select(tree =>
                $"changes {Spelt(tree.Tree.Text)}{(tree.Kept.Length > 0 ? " =" : "")}{List(tree.Kept)}"),
            grammar.Hpsg.Anchors.Select(anchor =>
                $"anchor {TagNames.Quote(anchor.Skeleton)}\n    = {Spelt(anchor.Family.Text)}"),
            grammar.Entries.Select(Entry),
            grammar.Forms.Select(form =>
                With($"form {Spelt(form.Form)} = {Spelt(form.Lemma)}/{Spelt(form.Tag)}", form.Constraints)),
            grammar.Hpsg.Sources.Select(file =>
                $"source {TagNames.Quote(file.Key)}\n|{file.Value.Replace("\n", "\n|")}"),
        ];
        var texts = sections.Select(lines => string.Join("\n", lines)).Where(text => text.Length > 0);
        return string.Join("\n\n", texts) + "\n";
    }

    private static IEnumerable<string> HpsgHead(HpsgSyntax hpsg) =>
    [
        .. hpsg.Config is { } config ? [$"hpsg {TagNames.Quote(config.Text)}"] : Array.Empty<string>(),
        .. hpsg.Selectors.Select(selector => "selector " + Feature(new(null, Side.Top, selector.Path))),
        .. hpsg.Raised.Select(raised => "raised " + Feature(new(null, Side.Top, raised.Path))),
    ];

    private static string Spelt(string name) => TagNames.Write(name);

    private static string List(IEnumerable<Name> names) => List(names.Select(name => name.Text));

    /// <summary>Each name after a space, or on a new line where one grows long.</summary>
    private static string List(IEnumerable<string> names)
    {
        var used = 0;
        return string.Concat(names.Select(Spelt).Select(name =>
        {
            var isFull = used > 0 && used + name.Length > Width - 30;
            used = (isFull ? 0 : used) + name.Length + 1;
            return (isFull ? "\n    " : " ") + name;
        }));
    }

    private static string Entry(EntrySyntax entry)
    {
        var head = entry.Anchors is [{ Lemma: null } only]
            ? "default " + Spelt(only.Node)
            : "entry" + string.Concat(entry.Anchors.Select(anchor => $" {Spelt(anchor.Lemma!)}/{Spelt(anchor.Node)}"));
        return With($"{head} ={List(entry.Selects)}", entry.Constraints);
    }

    private static string Tree(TreeSyntax tree)
    {
        var cost = tree.Cost == 0 ? "" : " cost " + tree.Cost.ToString("0.#########", CultureInfo.InvariantCulture);
        var role = tree.IsPredicative switch { true => " predicative", false => " modifier", null => "" };
        return With($"tree {Spelt(tree.Name)}{cost}{role} = {Node(tree.Root)}", tree.Constraints)
            + (tree.Comment is null ? "" : "  ; " + tree.Comment);
    }

    private static string Node(NodeSyntax node) => node.Kind switch
    {
        NodeKind.Inner => $"({Label(node)}{Site(node)}{string.Concat(node.Children.Select(c => " " + Node(c)))})",
        NodeKind.Anchor => $"{Label(node)}<>{Site(node)}",
        NodeKind.CoAnchor => $"{Label(node)}<+>{Site(node)}",
        NodeKind.Substitution => Label(node) + "!",
        NodeKind.Foot => Label(node) + "*",
        NodeKind.Word => TagNames.Quote(node.Label) + (node.Name.Length == 0 ? "" : "#" + Spelt(node.Name)),
        _ => Label(node) + (node.Label.Length == 0 ? "" : "~"),
    };

    private static string Label(NodeSyntax node) =>
        TagNames.IsPlain(node.Name) && TagNames.CategoryOf(node.Name) == node.Label ? node.Name
        : node.Name == node.Label ? TagNames.Quote(node.Name)
        : $"{Spelt(node.Label)}#{Spelt(node.Name)}";

    private static string Site(NodeSyntax node) => (node.Adjunction, node.Allowed) switch
    {
        (Adjunction.Null, _) => "@NA",
        (Adjunction.Obligatory, null) => "@OA",
        (_, null) => "",
        var (kind, allowed) => $"@{(kind == Adjunction.Obligatory ? "OA" : "SA")}({List(allowed).TrimStart()})",
    };

    private static string With(string head, Constraint[] constraints)
    {
        var items = Array.ConvertAll(constraints, Item);
        return items.Length == 0 ? head
            : head.Length + items.Sum(item => item.Length + 2) + 3 <= Width ? $"{head} {{ {string.Join(", ", items)} }}"
            : $"{head} {{\n    {string.Join("\n    ", items)}\n}}";
    }

    private static string Item(Constraint constraint) => constraint switch
    {
        ValueEquation value => $"{Feature(value.Feature)} = {string.Join("/", value.Values.Select(Spelt))}",
        PathEquation both => $"{Feature(both.Left)} = {Feature(both.Right)}",
        _ => "@" + Spelt(((TemplateUse)constraint).Name),
    };

    private static string Feature(FeaturePath feature)
    {
        // Without its quotes, this path would be the mark of a co-anchor.
        var path = feature.Path is ["+"] ? "<\"+\">" : $"<{string.Join(" ", feature.Path.Select(Spelt))}>";
        var side = feature.Side == Side.Bottom ? ".b" : feature.Node == FeaturePath.Interface ? "" : ".t";
        return feature.Node is null ? path : $"{Spelt(feature.Node)}{side}:{path}";
    }
}
