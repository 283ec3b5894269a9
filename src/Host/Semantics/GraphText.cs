using System.Text;
using GrammarGen.Mrs;
using GrammarGen.Text;

namespace GrammarGen.Host.Semantics;

/// <summary>Writes SimpleDMRS and the native notation of EDS, on one line.</summary>
internal static class GraphText
{
    // Neither notation can quote a name, so what would end one is written as in a URL.
    private const string DmrsDelimiters = "\"'()/:;<=>[]{}";
    private const string EdsDelimiters = ":,<([]{}";

    public static string Write(Dmrs dmrs)
    {
        var text = new StringBuilder("dmrs {");
        if (dmrs.Top is not null || dmrs.Index is not null)
        {
            string top = dmrs.Top is null ? "" : $"top={Dmrs.FirstId + dmrs.Top}";
            string index = dmrs.Index is null ? "" : $"index={Dmrs.FirstId + dmrs.Index}";
            text.Append(" [").Append($"{top} {index}".Trim()).Append(']');
        }

        foreach (var (i, node) in dmrs.Nodes.Index())
        {
            text.Append(' ').Append(Dmrs.FirstId + i).Append(" [").Append(Head(node, DmrsDelimiters));
            text.Append(Dmrs.SortOf(node) is { } sort ? " " + Symbol(sort, DmrsDelimiters) : "");
            foreach (var (name, value) in node.Described.NormalProperties())
            {
                text.Append(' ').Append(Symbol(name, DmrsDelimiters)).Append('=').Append(Symbol(value, DmrsDelimiters));
            }

            text.Append("];");
        }

        foreach (var (from, to, role, post) in dmrs.Links)
        {
            text.Append(' ').Append(Dmrs.FirstId + from).Append(':').Append(Symbol(role, DmrsDelimiters))
                .Append('/').Append(post).Append(" -> ").Append(Dmrs.FirstId + to).Append(';');
        }

        return text.Append(" }").ToString();
    }

    public static string Write(Eds eds)
    {
        var text = new StringBuilder("{").Append(eds.Top is { } top ? eds.Nodes[top].Id + ":" : "");
        foreach (var (id, predication, edges) in eds.Nodes)
        {
            text.Append(' ').Append(id).Append(':').Append(Head(predication, EdsDelimiters));
            if (predication.Described is { } variable)
            {
                var properties = variable.NormalProperties()
                    .Select(p => $" {Symbol(p.Name, EdsDelimiters)} {Symbol(p.Value, EdsDelimiters)}");
                text.Append('{').Append(variable.Sort).AppendJoin(',', properties).Append('}');
            }

            var arguments = edges.Select(edge => $"{Symbol(edge.Key, EdsDelimiters)} {eds.Nodes[edge.Value].Id}");
            text.Append('[').AppendJoin(", ", arguments).Append(']');
        }

        return text.Append('}').ToString();
    }

    private static string Head(Predication node, string delimiters) =>
        Symbol(node.Name, delimiters)
        + (node.HasSpan ? $"<{node.From}:{node.To}>" : "")
        + (node.Constant is { } constant ? $"({Quoting.Quote(constant)})" : "");

    private static string Symbol(string name, string delimiters)
    {
        var text = new StringBuilder();
        foreach (char c in name)
        {
            if (char.IsWhiteSpace(c) || delimiters.Contains(c) || (text.Length == 0 && c is '|' or '#'))
            {
                text.AppendJoin("", Encoding.UTF8.GetBytes([c]).Select(b => $"%{b:x2}"));
            }
            else
            {
                text.Append(c);
            }
        }

        return text.Length == 0 ? "_" : text.ToString();
    }
}
