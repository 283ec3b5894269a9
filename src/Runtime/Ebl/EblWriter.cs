using System.Globalization;
using System.Text;
using GrammarGen.Tables;
using GrammarGen.Tag;

namespace GrammarGen.Ebl;

/// <summary>Writes the .ebl format, which docs/ebl.md describes. One transducer always gives the same text.</summary>
internal static class EblWriter
{
    public const string Version = "1";

    /// <summary>In the order of <see cref="WordRole"/>.</summary>
    public static string[] Roles { get; } = ["anchor", "co-anchor", "word"];

    public static string Write(Transducer transducer, TagTables tables)
    {
        var text = new StringBuilder($"ebl {Version}\ngrammar {tables.Hash}\n");
        if (tables.Typed is { } typed)
        {
            WriteDefinitions(text, transducer, tables.Trees, typed);
        }

        WriteWords(text, transducer, tables.Trees);
        WriteStates(text, transducer, tables);
        return text.Append("end\n").ToString();
    }

    /// <summary>As the paper writes it: <c>N/(alphaN, V, alphaV, -1)</c>.</summary>
    public static string Show(EblTuple tuple, TagTables tables)
    {
        var tag = Transducer.TagsOf(tables, tuple.Role)[tuple.Tag];
        return $"{tag}/({string.Join(", ", Output(tuple, tables, name => name))})";
    }

    /// <summary>Says what the names mean that the compiler made up, as another release may make up others.</summary>
    private static void WriteDefinitions(StringBuilder text, Transducer transducer, TreeTable trees, TypedTables typed)
    {
        var shapes = typed.Shapes.Split('\n');
        for (var tree = 0; tree < trees.All.Length; tree++)
        {
            Line(text, $"tree {Escape(trees.Names[tree])} = {shapes[tree]}");
        }

        var tags = transducer.Tuples.SelectMany(tuple => new[] { tuple.Tag, tuple.HeadTag });
        foreach (var family in tags.Where(tag => tag >= 0).Distinct().OrderBy(tag => tag))
        {
            var members = string.Join(" ", NamesOf(trees.Families[family], trees));
            Line(text, $"family {Escape(trees.FamilyNames[family])} = {members}");
        }
    }

    private static void WriteWords(StringBuilder text, Transducer transducer, TreeTable trees)
    {
        foreach (var tree in transducer.Wordless)
        {
            Line(text, "wordless", Escape(trees.Names[tree]));
        }

        for (var word = 0; word < transducer.FrequentWords.Count; word++)
        {
            var usual = NamesOf(transducer.UsualTrees[word], trees);
            Line(text, ["word", Escape(transducer.FrequentWords[word]), .. usual]);
            if (!transducer.RareTrees[word].IsEmpty)
            {
                Line(text, ["  rarely", .. NamesOf(transducer.RareTrees[word], trees)]);
            }
        }
    }

    private static void WriteStates(StringBuilder text, Transducer transducer, TagTables tables)
    {
        Line(text, "; An arc: tag, role, this tree, head's tag, head's tree, number, and the next state.");
        for (var state = 0; state < transducer.StateCount; state++)
        {
            text.Append("state ").Append(state).Append(transducer.IsFinal[state] ? " final\n" : "\n");
            for (var arc = transducer.FirstArc[state]; arc < transducer.FirstArc[state + 1]; arc++)
            {
                var tuple = transducer.Tuples[transducer.Arcs[arc].Tuple];
                var tag = Escape(Transducer.TagsOf(tables, tuple.Role)[tuple.Tag]);
                var target = transducer.Arcs[arc].Target.ToString(CultureInfo.InvariantCulture);
                Line(text, ["  " + tag, Roles[(int)tuple.Role], .. Output(tuple, tables, Escape), target]);
            }
        }
    }

    private static void Line(StringBuilder text, params string[] fields) =>
        text.Append(string.Join(" ", fields)).Append('\n');

    private static string[] NamesOf(ReadOnlySpan<int> numbers, TreeTable trees) =>
        Array.ConvertAll(numbers.ToArray(), tree => Escape(trees.Names[tree]));

    /// <summary>The four fields of the paper's tuple.</summary>
    private static string[] Output(EblTuple tuple, TagTables tables, Func<string, string> spell)
    {
        var number = tuple.Site >= 0
            ? tables.Trees.Address(tuple.HeadTree, tuple.Site)
            : tuple.Ordinal.ToString("+0;-0;-", CultureInfo.InvariantCulture);
        return
        [
            spell(tables.Trees.Names[tuple.Tree]),
            Head(tuple.HeadTag, Transducer.TagsOf(tables, WordRole.Anchor)),
            Head(tuple.HeadTree, tables.Trees.Names),
            number,
        ];

        string Head(int head, StringTable names) => head switch
        {
            EblTuple.NoHead => "-",
            EblTuple.AnyHead => "*",
            _ => spell(names[head]),
        };
    }

    /// <summary>
    /// As in a URL, for what would be taken for a space, a comment or a mark. The empty name is a lone %.
    /// </summary>
    public static string Escape(string name) => name switch
    {
        "" => "%",
        "-" or "*" => Encode(name[0]),
        _ => string.Concat(name.Select(c => IsSpecial(c) ? Encode(c) : c.ToString())),
    };

    private static bool IsSpecial(char c) => c is '%' or ';' || char.IsWhiteSpace(c) || char.IsControl(c);

    private static string Encode(char c) => string.Concat(Encoding.UTF8.GetBytes([c]).Select(part => $"%{part:X2}"));
}
