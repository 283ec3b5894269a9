using System.Text;
using GrammarGen.Text;

namespace GrammarGen.Sfg;

/// <summary>S-graphs as text. Nothing here recurses, since a graph is as deep as its sentence is long.</summary>
internal static class SGraphWriter
{
    /// <summary>A word or an atom as a .sfg file spells it.</summary>
    public static string Name(string name) =>
        name is not ("" or "_") && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '+' or '-' or '\'')
            ? name
            : Quoting.Quote(name);

    /// <summary>
    /// A shared node is written out once, and has a tag such as #1. The indented form is that of the paper's figures:
    /// an arc to a line, without braces.
    /// </summary>
    public static string Write(SGraphNode root, bool isIndented)
    {
        var uses = root.Nodes().SelectMany(node => node.Arcs).Select(arc => arc.Target).Append(root)
            .ToLookup(node => node);
        var text = new StringBuilder();
        Dictionary<SGraphNode, int> tags = [];
        Stack<(SGraphNode Node, int Next, int Column)> open = new();
        Begin(root, 0);
        while (open.Count > 0)
        {
            var (node, next, column) = open.Pop();
            if (next == node.Arcs.Count)
            {
                text.Append(isIndented ? "" : "}");
                continue;
            }

            if (next > 0)
            {
                text.Append(isIndented ? "\n".PadRight(column + 1) : ", ");
            }

            var label = node.Arcs[next].Label;
            text.Append(label).Append(' ');
            open.Push((node, next + 1, column));
            Begin(node.Arcs[next].Target, column + label.Length + 1);
        }

        return text.ToString();

        void Begin(SGraphNode node, int column)
        {
            if (tags.TryGetValue(node, out var known))
            {
                text.Append('#').Append(known);
                return;
            }

            var tag = "";
            if (!IsAtom(node) && uses[node].Count() > 1)
            {
                tags.Add(node, tags.Count + 1);
                tag = $"#{tags.Count} ";
            }

            text.Append(tag).Append(Opening(node, isIndented));
            if (node.Arcs.Count > 0)
            {
                open.Push((node, 0, column + tag.Length));
            }
        }
    }

    /// <summary>
    /// Category arcs are the text of their node, and arcs that are not in the surface tree are dashed.
    /// </summary>
    public static string Dot(SGraphNode root)
    {
        var numbers = Numbers(root);
        var text = new StringBuilder("digraph {\n  ordering=out;\n");
        foreach (var node in root.Nodes().Where(numbers.ContainsKey))
        {
            var categories = node.Arcs.Where(arc => arc.IsCategory).Select(arc => $"{arc.Label} {arc.Target.Value}");
            var label = node.Value ?? string.Join("\n", categories);
            var shape = node.Value is null ? "box" : "plaintext";
            text.Append("  n").Append(numbers[node]).Append(" [shape=").Append(shape).Append(", label=")
                .Append(Quoting.ForGraphviz(label))
                .Append("];\n");
            foreach (var arc in node.Arcs.Where(arc => !arc.IsCategory))
            {
                text.Append("  n").Append(numbers[node]).Append(" -> n").Append(numbers[arc.Target])
                    .Append(" [label=").Append(Quoting.ForGraphviz(arc.Label))
                    .Append(arc.IsIn(LabelKind.Surface) ? "" : ", style=dashed")
                    .Append("];\n");
            }
        }

        return text.Append("}\n").ToString();
    }

    /// <summary>Numbers the nodes breadth-first from 0, all but the values of category arcs.</summary>
    public static Dictionary<SGraphNode, int> Numbers(SGraphNode root)
    {
        var numbers = new Dictionary<SGraphNode, int> { [root] = 0 };
        foreach (var arc in root.Nodes().SelectMany(node => node.Arcs))
        {
            if (!arc.IsCategory && !numbers.ContainsKey(arc.Target))
            {
                numbers.Add(arc.Target, numbers.Count);
            }
        }

        return numbers;
    }

    private static string Opening(SGraphNode node, bool isIndented) => node switch
    {
        { Value: { } value } => Name(value),
        { Arcs.Count: 0 } => "{}",
        _ => isIndented ? "" : "{",
    };

    private static bool IsAtom(SGraphNode node) => node is { Value: not null, Position: null };
}
