using System.Xml.Linq;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads one entry of XMG's file of trees.</summary>
internal sealed class XmgTree(XmgFile file, XElement entry)
{
    /// <summary>What a lemma's equations may call the anchor.</summary>
    public const string AnchorName = "anchor";

    private readonly XmgFeatures _features = new(file);
    private readonly HashSet<string> _names = [FeaturePath.Interface];
    private readonly string _name = file.Required(entry, "name");
    private bool _isLeftOut;

    /// <summary>Null if it cannot be used, which is then reported.</summary>
    public TreeSyntax? Read()
    {
        if (entry.Parent?.Name == "mcset" || entry.Elements("tree").Count() > 1)
        {
            file.Unsupported(entry, "Sets of trees, of a multi-component TAG, are left out.");
            return null;
        }

        if (entry.Elements("tree").Elements("node").ToList() is not [var top])
        {
            file.Malformed(entry, $"The entry '{_name}' needs a <tree> with one <node>.");
            return null;
        }

        file.IgnoreOthers(entry, "family", "trace", "tree", "interface");
        var root = Node(top);
        _features.Add(new(FeaturePath.Interface, Side.Top, []), entry.Element("interface")?.Element("fs"));
        return _isLeftOut ? null : new TreeSyntax(file.At(entry), _name, root, _features.Equations);
    }

    /// <summary>The value of a feature of a node, which may be in its top or its bottom.</summary>
    private static XElement? Find(XElement? structure, string name)
    {
        var features = structure?.Elements("f") ?? [];
        var sides = features.Where(f => (string?)f.Attribute("name") is "top" or "bot").Elements("fs").Elements("f");
        return features.Concat(sides).Where(f => (string?)f.Attribute("name") == name).Elements().FirstOrDefault();
    }

    private NodeSyntax Node(XElement node)
    {
        var type = (string?)node.Attribute("type") ?? "std";
        var structure = node.Element("narg")?.Element("fs");
        var kind = KindOf(node, type, Atom(Find(structure, "phon")) is not null);
        var feature = Find(structure, "cat");
        string? word = null;
        if (kind == NodeKind.Word)
        {
            feature = Find(structure, "lex") ?? Find(structure, "phon") ?? feature;
            word = (string?)node.Attribute("value");
        }

        var label = word ?? Atom(feature) ?? LeaveOut(node, "a node whose category or word is not one atom");
        var name = Unique((string?)node.Attribute("name") ?? (kind == NodeKind.Anchor ? AnchorName : label));
        if (structure is not null)
        {
            _features.AddNode(name, structure, feature);
        }

        var isEmpty = kind == NodeKind.Word && (label.Length == 0 || Atom(Find(structure, "phon")) == "e");
        NodeSyntax[] children = [.. node.Elements("node").Select(Node)];
        return new NodeSyntax(file.At(node), isEmpty ? NodeKind.Empty : kind, isEmpty ? "" : label, name, children)
        {
            Adjunction = type.StartsWith("nadj", StringComparison.Ordinal) ? Adjunction.Null : Adjunction.Optional,
        };
    }

    private NodeKind KindOf(XElement node, string type, bool hasSound)
    {
        var hasChildren = node.Element("node") is not null;
        NodeKind? kind = type switch
        {
            "std" or "nadj" => hasSound && !hasChildren ? NodeKind.Word : NodeKind.Inner,
            "anchor" or "nadjanc" => NodeKind.Anchor,
            "coanchor" or "nadjcoanc" => NodeKind.CoAnchor,
            "subst" => NodeKind.Substitution,
            "foot" => NodeKind.Foot,
            "lex" or "flex" => NodeKind.Word,
            _ => null,
        };
        if (kind is null || (hasChildren && kind != NodeKind.Inner))
        {
            LeaveOut(node, $"a node of the type '{type}'{(kind is null ? "" : " with children")}");
        }

        return kind ?? NodeKind.Inner;
    }

    /// <summary>The atom that a value is, or that its variable is given elsewhere in the entry.</summary>
    private string? Atom(XElement? value)
    {
        if (value?.Attribute("value") is { } own)
        {
            return own.Value;
        }

        if (value is null || XmgFeatures.VariableOf(value) is not { } variable)
        {
            return null;
        }

        var others = entry.Descendants("sym").Where(other => XmgFeatures.VariableOf(other) == variable);
        return others.Attributes("value").FirstOrDefault()?.Value;
    }

    private string Unique(string name) => _names.Add(name)
        ? name
        : Enumerable.Range(_names.Count, _names.Count).Select(n => $"{name}_{n}").First(_names.Add);

    private string LeaveOut(XElement node, string what)
    {
        file.Unsupported(node, $"The tree '{_name}' is left out, since it has {what}.");
        _isLeftOut = true;
        return "";
    }
}
