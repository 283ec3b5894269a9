using System.Text;
using GrammarGen.Text;

namespace GrammarGen;

/// <summary>Trees in brackets. Nothing here recurses, since a tree may be deeper than any stack.</summary>
internal static class Bracketing
{
    /// <summary>Writes each node as a bracket with its own text, and then its children after spaces.</summary>
    /// <param name="root">The tree.</param>
    /// <param name="begin">
    /// Writes the start of a node, given its parent, and returns its children; null if it has opened no bracket.
    /// </param>
    public static string Write<T>(T root, Func<StringBuilder, T, T?, IReadOnlyList<T>?> begin)
        where T : class
    {
        var text = new StringBuilder();
        Stack<(T Node, IReadOnlyList<T> Children, int Next)> open = new(16);
        Begin(root, null);
        while (open.Count > 0)
        {
            var (node, children, next) = open.Pop();
            if (next == children.Count)
            {
                text.Append(')');
                continue;
            }

            text.Append(' ');
            open.Push((node, children, next + 1));
            Begin(children[next], node);
        }

        return text.ToString();

        void Begin(T node, T? parent)
        {
            if (begin(text, node, parent) is { } children)
            {
                open.Push((node, children, 0));
            }
        }
    }

    /// <summary>Writes a phrase-structure tree, whose leaves have no brackets.</summary>
    public static string Write<T>(T root, Func<T, string> label, Func<T, IReadOnlyList<T>> children)
        where T : class => Write(root, (text, node, _) =>
    {
        var below = children(node);
        if (below.Count == 0)
        {
            text.Append(Atom(label(node)));
            return null;
        }

        text.Append('(').Append(Atom(label(node)));
        return below;
    });

    /// <summary>A label is quoted if it would otherwise be read as brackets, or as a quoted one.</summary>
    private static string Atom(string label) =>
        label.AsSpan().IndexOfAny('(', ')', '"') >= 0 ? Quoting.Quote(label) : label;
}
