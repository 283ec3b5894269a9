using System.Text;

namespace GrammarGen.Host.Pictures;

/// <summary>Writes a tree for LaTeX's package <c>forest</c>.</summary>
internal static class TreeLatex
{
    public static string Of(FigureNode root)
    {
        var text = new StringBuilder("\\begin{forest}\n  for tree={parent anchor=south, child anchor=north}");
        Write(text, root, 1);
        return text.Append("\n\\end{forest}\n").ToString();
    }

    private static void Write(StringBuilder text, FigureNode node, int depth)
    {
        // The braces hide commas, brackets and equals signs from forest.
        text.Append('\n').Append(' ', 2 * depth).Append("[{").Append(Content(node)).Append('}')
            .Append(node.IsDashed ? ", edge=dashed" : "");
        foreach (var child in node.Children)
        {
            Write(text, child, depth + 1);
        }

        text.Append(']');
    }

    /// <summary>The label of an edge stands in its node, where forest keeps it clear of the neighbours.</summary>
    private static string Content(FigureNode node)
    {
        string label = Markup.Latex(node.Label);
        label = node.Style == NodeStyle.Word ? $@"\textit{{{label}}}" : label;
        label = node.Tag is { } tag ? $@"\fbox{{\scriptsize {tag}}}{(label is "" ? "" : @"\,")}{label}" : label;
        return node.Edge is { } edge ? $@"\shortstack{{\scriptsize {Markup.Latex(edge)}\\\strut {label}}}" : label;
    }
}
