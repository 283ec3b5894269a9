using System.Text;
using GrammarGen.Tag;

namespace GrammarGen.Host.Tag;

/// <summary>The views of a TAG's reading that the runtime does not write itself.</summary>
internal static class TagText
{
    /// <summary>A node to a line, under its parent and indented, with its features in square brackets.</summary>
    public static string WithFeatures(DerivedTree tree) => AppendNode(new StringBuilder(), tree, 0).ToString();

    /// <summary>Words are numbered as in CoNLL-U: from 1, and the root's head is 0.</summary>
    public static StringBuilder AppendJson(this StringBuilder text, IReadOnlyList<Dependency> words)
    {
        text.Append('[');
        for (int i = 0; i < words.Count; i++)
        {
            text.Append(i > 0 ? "," : "").Append("{\"id\":").Append(i + 1)
                .Append(",\"form\":").AppendJson(words[i].Form)
                .Append(",\"lemma\":").AppendJson(words[i].Lemma)
                .Append(",\"category\":").AppendJson(words[i].Category)
                .Append(",\"tree\":").AppendJson(words[i].Tree)
                .Append(",\"head\":").Append((words[i].Head ?? -1) + 1)
                .Append(",\"relation\":").AppendJson(words[i].Relation).Append('}');
        }

        return text.Append(']');
    }

    private static StringBuilder AppendNode(StringBuilder text, DerivedTree node, int depth)
    {
        // An empty line would end the sentence.
        text.Append(' ', 2 * depth).Append(node.Label is "" ? "ε" : node.Label);
        if (node.Features.Count > 0)
        {
            text.Append(" [").AppendJoin(", ", node.Features.Select(pair => $"{pair.Key}={pair.Value}")).Append(']');
        }

        text.Append('\n');
        foreach (var child in node.Children)
        {
            AppendNode(text, child, depth + 1);
        }

        return text;
    }
}
