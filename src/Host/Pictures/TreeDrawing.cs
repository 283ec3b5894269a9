using System.Text;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Pictures;

/// <summary>Draws a tree in lines of text: from the top down if it fits, and else as an outline.</summary>
internal sealed class TreeDrawing(Palette palette)
{
    private const int Gap = 2;

    public List<string> Draw(FigureNode root, int width)
    {
        var nodes = TreeLayout.Of(root, node => Math.Max(Columns.Of(LabelOf(node)), Columns.Of(EdgeOf(node))), Gap);
        return nodes[0].Width > width ? Outline(root) : [.. nodes.GroupBy(node => node.Depth).SelectMany(Rows)];
    }

    /// <summary>A node to a line, but a chain of only children on one.</summary>
    public List<string> Outline(FigureNode root, bool joinsChains = true)
    {
        List<string> lines = [];
        Add(root, "", "");
        return lines;

        void Add(FigureNode node, string branch, string indent)
        {
            string line = palette.Paint(Ink.Faint, branch) + Inline(node);
            for (; joinsChains && node.Children is [var only]; node = only)
            {
                line += palette.Paint(Ink.Faint, only.IsDashed ? " ╌ " : " ─ ") + Inline(only);
            }

            lines.Add(line);
            foreach (var (i, child) in node.Children.Index())
            {
                bool isLast = i == node.Children.Count - 1;
                string fork = (isLast ? "└" : "├") + (child.IsDashed ? "╌ " : "─ ");
                Add(child, indent + fork, indent + (isLast ? "   " : "│  "));
            }
        }
    }

    private static string LabelOf(FigureNode node) =>
        Columns.Printable(node.Tag is { } tag ? $"#{tag} {node.Label}".TrimEnd() : node.Label);

    private static string EdgeOf(FigureNode node) => Columns.Printable(node.Edge ?? "");

    private static Ink InkOf(FigureNode node) => node.Style switch
    {
        NodeStyle.Word => Ink.Word,
        NodeStyle.Faint => Ink.Faint,
        _ => Ink.Plain,
    };

    /// <summary>The line that joins a node to its children, from the first of them to the last.</summary>
    private static string Fork(TreeLayout parent)
    {
        if (parent.Children is [var only])
        {
            return only.Node.IsDashed ? "┊" : "│";
        }

        int first = parent.Children[0].X;
        char[] line = new string('─', parent.Children[^1].X - first + 1).ToCharArray();
        Array.ForEach(parent.Children, child => line[child.X - first] = '┬');
        (line[0], line[^1]) = ('┌', '┐');
        line[parent.X - first] = line[parent.X - first] == '┬' ? '┼' : '┴';
        return new string(line);
    }

    private string Inline(FigureNode node) =>
        (node.Edge is null ? "" : palette.Paint(Ink.Name, EdgeOf(node)) + " ")
        + palette.Paint(InkOf(node), LabelOf(node));

    /// <summary>The lines of the nodes at one depth, and of the forks below them.</summary>
    private IEnumerable<string> Rows(IEnumerable<TreeLayout> level)
    {
        var parents = level.Where(node => node.Children is not []).ToList();
        var forked = parents.Where(parent => parent.Children.Length > 1).SelectMany(parent => parent.Children);
        var stems = parents.SelectMany(parent => parent.Children)
            .Select(child => Centred(child, child.Node.IsDashed ? "┊" : "│", Ink.Faint));
        string[] rows =
        [
            Row(level.Select(node => Centred(node, EdgeOf(node.Node), Ink.Name))),
            Row(level.Select(node => Centred(node, LabelOf(node.Node), InkOf(node.Node)))),
            Row(parents.Select(parent => (parent.Children[0].X, Fork(parent), Ink.Faint))),
            forked.Any(child => child.Node.IsDashed) ? Row(stems) : "",
        ];
        return rows.Where(row => row is not "");

        static (int, string, Ink) Centred(TreeLayout node, string text, Ink ink) =>
            (node.X - (Columns.Of(text) / 2), text, ink);
    }

    private string Row(IEnumerable<(int Column, string Text, Ink Ink)> pieces)
    {
        var (row, end) = (new StringBuilder(), 0);
        foreach (var (column, text, ink) in pieces.Where(piece => piece.Text is not ""))
        {
            row.Append(' ', Math.Max(0, column - end)).Append(palette.Paint(ink, text));
            end = Math.Max(column, end) + Columns.Of(text);
        }

        return row.ToString();
    }
}
