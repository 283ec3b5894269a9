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
        string tag = node.Tag is { } number ? $"\\fbox{{\\scriptsize {number}}}{(node.Label is "" ? "" : "\\,")}" : "";
        string label = node.Style == NodeStyle.Word ? $"\\textit{{{Markup.Latex(node.Label)}}}" : Markup.Latex(node.Label);
        text.Append('\n').Append(' ', 2 * depth).Append($"[{{{tag}{label}}}").Append(node.IsDashed ? ", edge=dashed" : "");
        if (node.Edge is { } edge)
        {
            text.Append(", l*=1.4, edge label={node[pos=0.65, fill=white, inner sep=1pt, font=\\scriptsize]{")
                .Append(Markup.Latex(edge)).Append("}}");
        }

        foreach (var child in node.Children)
        {
            Write(text, child, depth + 1);
        }

        text.Append(']');
    }
}
