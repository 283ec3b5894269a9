using System.Globalization;
using System.Text;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Writes a grammar as one .tag file, which compiles to the same tables.</summary>
internal static class TagWriter
{
    private const int Width = 120;

    /// <summary>A list of names leaves room for what stands before it.</summary>
    private const int ListWidth = Width - 30;

    public static string Write(TagGrammar grammar)
    {
        IEnumerable<string>[] sections =
        [
            [TagTextLexer.Format.VersionLine],
            HpsgHead(grammar.Hpsg),
            grammar.Starts.Select(start => With($"start {Spelt(start.Category)}", start.Constraints)),
            grammar.Tags.Select(tag => $"pos {Spelt(tag.Tag)} ={List(tag.Categories)}"),
            grammar.UnknownTags.Count > 0 ? ["unknown" + List(grammar.UnknownTags)] : [],
            grammar.Templates.Select(Template),
            grammar.Trees.Select(Tree),
            grammar.Families.Select(family => $"family {Spelt(family.Name)} ={List(family.Trees)}"),
            grammar.Hpsg.Changes.Select(change => Changes(change.Tree, change.Kept)),
            grammar.Hpsg.Anchors.Select(anchor => Anchor(anchor.Skeleton, anchor.Family)),
            grammar.Entries.Select(Entry),
            grammar.Forms.Select(Form),
            grammar.Hpsg.Sources.Select(file => Source(file.Key, file.Value)),
        ];
        var texts = sections.Select(lines => string.Join("\n", lines)).Where(text => text.Length > 0);
        return string.Join("\n\n", texts) + "\n";
    }

    private static List<string> HpsgHead(HpsgSyntax hpsg)
    {
        List<string> lines = [];
        if (hpsg.Config is { } config)
        {
            lines.Add($"hpsg {TagNames.Quote(config.Text)}");
        }

        lines.AddRange(hpsg.Selectors.Select(selector => $"selector {Path(selector.Path)}"));
        lines.AddRange(hpsg.Raised.Select(raised => $"raised {Path(raised.Path)}"));
        return lines;
    }

    private static string Template(TemplateSyntax template) => template.Constraints.Length == 0
        ? $"template {Spelt(template.Name)} {{ }}"
        : With($"template {Spelt(template.Name)}", template.Constraints);

    private static string Changes(Name tree, Name[] kept) =>
        kept.Length == 0 ? $"changes {Spelt(tree.Text)}" : $"changes {Spelt(tree.Text)} ={List(kept)}";

    private static string Anchor(string skeleton, Name family) =>
        $"anchor {TagNames.Quote(skeleton)}\n    = {Spelt(family.Text)}";

    private static string Form(FormSyntax form) =>
        With($"form {Spelt(form.Form)} = {Spelt(form.Lemma)}/{Spelt(form.Tag)}", form.Constraints);

    private static string Source(string path, string text) =>
        $"source {TagNames.Quote(path)}\n|{text.Replace("\n", "\n|")}";

    private static string Spelt(string name) => TagNames.Write(name);

    private static string List(IEnumerable<Name> names) => List(names.Select(name => name.Text));

    /// <summary>Each name after a space, or on a new line where one grows long.</summary>
    private static string List(IEnumerable<string> names)
    {
        var text = new StringBuilder();
        var used = 0;
        foreach (var name in names.Select(Spelt))
        {
            if (used > 0 && used + name.Length > ListWidth)
            {
                text.Append("\n   ");
                used = 0;
            }

            text.Append(' ').Append(name);
            used += name.Length + 1;
        }

        return text.ToString();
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

    private static string Label(NodeSyntax node)
    {
        if (TagNames.IsPlain(node.Name) && TagNames.CategoryOf(node.Name) == node.Label)
        {
            return node.Name;
        }

        return node.Name == node.Label ? TagNames.Quote(node.Name) : $"{Spelt(node.Label)}#{Spelt(node.Name)}";
    }

    private static string Site(NodeSyntax node) => (node.Adjunction, node.Allowed) switch
    {
        (Adjunction.Null, _) => "@NA",
        (Adjunction.Obligatory, null) => "@OA",
        (_, null) => "",
        var (kind, allowed) => $"@{(kind == Adjunction.Obligatory ? "OA" : "SA")}({List(allowed).TrimStart()})",
    };

    private static string With(string head, Constraint[] constraints)
    {
        if (constraints.Length == 0)
        {
            return head;
        }

        var items = Array.ConvertAll(constraints, Item);
        var line = $"{head} {{ {string.Join(", ", items)} }}";
        return line.Length <= Width ? line : $"{head} {{\n    {string.Join("\n    ", items)}\n}}";
    }

    private static string Item(Constraint constraint) => constraint switch
    {
        ValueEquation value => $"{Feature(value.Feature)} = {string.Join("/", value.Values.Select(Spelt))}",
        PathEquation both => $"{Feature(both.Left)} = {Feature(both.Right)}",
        _ => "@" + Spelt(((TemplateUse)constraint).Name),
    };

    private static string Feature(FeaturePath feature) => feature switch
    {
        { Node: null } => Path(feature.Path),
        { Side: Side.Bottom } => $"{Spelt(feature.Node)}.b:{Path(feature.Path)}",
        { Node: FeaturePath.Interface } => $"{feature.Node}:{Path(feature.Path)}",
        _ => $"{Spelt(feature.Node)}.t:{Path(feature.Path)}",
    };

    // Without its quotes, the path + would be the mark of a co-anchor.
    private static string Path(string[] path) =>
        path is ["+"] ? "<\"+\">" : $"<{string.Join(" ", path.Select(Spelt))}>";
}
