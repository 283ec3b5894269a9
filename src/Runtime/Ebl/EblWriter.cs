using System.Globalization;
using System.Text;
using GrammarGen.Tag;

namespace GrammarGen.Ebl;

/// <summary>Writes the .ebl format, which docs/ebl.md describes. One transducer always gives the same text.</summary>
internal static class EblWriter
{
    public const string Version = "1";

    public static string[] Roles { get; } = ["anchor", "co-anchor", "word"];

    public static string Write(Transducer transducer, TagTables tables)
    {
        var text = new StringBuilder($"ebl {Version}\ngrammar {tables.Hash}\n");
        Define(transducer, tables, text);
        Array.ForEach(transducer.Wordless, tree =>
            text.Append("wordless ").Append(Escape(tables.Trees.Names[tree])).Append('\n'));
        for (var word = 0; word < transducer.FrequentWords.Count; word++)
        {
            text.Append("word ").Append(Escape(transducer.FrequentWords[word]));
            text.Append(Names(transducer.UsualTrees[word])).Append('\n');
            text.Append(transducer.RareTrees[word].IsEmpty ? "" : $"  rarely{Names(transducer.RareTrees[word])}\n");
        }

        string Names(ReadOnlySpan<int> trees) =>
            string.Concat(trees.ToArray().Select(tree => " " + Escape(tables.Trees.Names[tree])));

        text.Append("; An arc: tag, role, this tree, head's tag, head's tree, number, and the next state.\n");
        for (var state = 0; state < transducer.StateCount; state++)
        {
            text.Append("state ").Append(state).Append(transducer.IsFinal[state] ? " final\n" : "\n");
            for (var arc = transducer.FirstArc[state]; arc < transducer.FirstArc[state + 1]; arc++)
            {
                var (tuple, target) = (transducer.Tuples[transducer.Arcs[arc].Tuple], transducer.Arcs[arc].Target);
                var fields = Fields(tuple, tables, Escape);
                text.Append("  ").Append(fields[0]).Append(' ').Append(Roles[(int)tuple.Role]).Append(' ');
                text.Append(string.Join(" ", fields.Skip(1))).Append(' ').Append(target).Append('\n');
            }
        }

        return text.Append("end\n").ToString();
    }

    /// <summary>As the paper writes it: <c>N/(alphaN, V, alphaV, -1)</c>.</summary>
    public static string Show(EblTuple tuple, TagTables tables) =>
        Fields(tuple, tables, name => name) is var fields ? $"{fields[0]}/({string.Join(", ", fields.Skip(1))})" : "";

    /// <summary>Says what the names mean that the compiler made up, as another release may make up others.</summary>
    private static void Define(Transducer transducer, TagTables tables, StringBuilder text)
    {
        var (trees, shapes) = (tables.Trees, tables.Typed?.Shapes.Split('\n'));
        if (shapes is null)
        {
            return;
        }

        int[] families = [.. transducer.Tuples.SelectMany(tuple => (int[])[tuple.Tag, tuple.HeadTag])
            .Where(family => family >= 0).Distinct().OrderBy(family => family)];
        for (var tree = 0; tree < trees.All.Length; tree++)
        {
            text.Append("tree ").Append(Escape(trees.Names[tree])).Append(" = ").Append(shapes[tree]).Append('\n');
        }

        foreach (var family in families)
        {
            var members = string.Join(" ", trees.Families[family].ToArray().Select(tree => Escape(trees.Names[tree])));
            text.Append("family ").Append(Escape(trees.FamilyNames[family])).Append(" = ").Append(members).Append('\n');
        }
    }

    private static string[] Fields(EblTuple tuple, TagTables tables, Func<string, string> spell) =>
    [
        spell(Transducer.TagsOf(tables, tuple.Role)[tuple.Tag]),
        spell(tables.Trees.Names[tuple.Tree]),
        tuple.HeadTag < 0 ? Mark(tuple.HeadTag) : spell(Transducer.TagsOf(tables, WordRole.Anchor)[tuple.HeadTag]),
        tuple.HeadTree < 0 ? Mark(tuple.HeadTree) : spell(tables.Trees.Names[tuple.HeadTree]),
        tuple.Site >= 0
            ? tables.Trees.Address(tuple.HeadTree, tuple.Site)
            : tuple.Ordinal.ToString("+0;-0;-", CultureInfo.InvariantCulture),
    ];

    private static string Mark(int head) => head == EblTuple.NoHead ? "-" : "*";

    /// <summary>
    /// As in a URL, for what would be taken for a space, a comment or a mark. The empty name is a lone %.
    /// </summary>
    public static string Escape(string name) => name.Length == 0 ? "%" : string.Concat(name.Select(c =>
        c is '%' or ';' || char.IsWhiteSpace(c) || char.IsControl(c) || name is "-" or "*"
            ? string.Concat(Encoding.UTF8.GetBytes([c]).Select(part => $"%{part:X2}"))
            : c.ToString()));
}
