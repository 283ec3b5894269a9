using System.Globalization;
using System.Text;
using GrammarGen.Ltig;

namespace GrammarGen.Compiler.Ltig;

/// <summary>Writes a <c>.ltig</c> file: a statement a line, with spaces between its fields.</summary>
internal static class LtigWriter
{
    public const int Version = 1;

    /// <summary>In the order of <see cref="Operation"/>.</summary>
    public static readonly string[] Operations = ["start", "argument", "auxiliary", "modifier"];

    /// <summary>In the order of <see cref="Side"/>.</summary>
    public static readonly string[] Sides = ["none", "left", "right"];

    /// <summary>In the order of <see cref="Ending"/>.</summary>
    public static readonly string[] Endings = ["-", ",", "."];

    public static string Write(LtigCounts counts)
    {
        var text = new StringBuilder();
        Line("ltig", Version);
        Line("anchors", LtigCounts.KindNames[(int)counts.Kind], "rare", counts.Rare);
        counts.Templates.Items.ForEach(template =>
            Line(["tree", .. template.Spine.SelectMany(node => new[] { Escape(node.Label), node.Shape })]));
        foreach (var link in counts.Links.Items.Skip(1))
        {
            Line("link", Operations[(int)link.Operation], Sides[(int)link.Side], Escape(link.Label));
        }

        counts.Lexemes.Items.ForEach(one => Line("word", Escape(one.Word), Escape(one.Entry), Escape(one.Label)));
        foreach (var (((lexeme, template), before, after), count) in counts.Occurrences.All)
        {
            Line("seen", count, lexeme + 1, template + 1, before + 1, after + 1);
        }

        foreach (var (choice, count) in counts.Choices.All)
        {
            Line(FieldsOf(choice, count));
        }

        Line("end");
        return text.ToString();

        void Line(params object[] fields) =>
            text.Append(string.Join(" ", fields.Select(field => Convert.ToString(field, CultureInfo.InvariantCulture))))
                .Append('\n');
    }

    private static object[] FieldsOf(Choice choice, long count)
    {
        if (choice.Host is not { } host)
        {
            return ["start", count, .. FieldsOf(choice.Tree!.Value)];
        }

        object[] site = [.. FieldsOf(host), choice.Site, choice.Previous, Endings[(int)choice.Ending]];
        return choice.Tree is { } tree
            ? ["attach", count, .. site, choice.Link, .. FieldsOf(tree)]
            : ["stop", count, .. site];
    }

    /// <summary>The file counts words and templates from 1.</summary>
    private static object[] FieldsOf(Anchored tree) => [tree.Lexeme + 1, tree.Template + 1];

    /// <summary>White space, control characters and % are a % and four hexadecimal digits.</summary>
    private static string Escape(string name) => string.Concat(name.Select(c =>
        c == '%' || char.IsWhiteSpace(c) || char.IsControl(c)
            ? "%" + ((int)c).ToString("X4", CultureInfo.InvariantCulture)
            : c.ToString()));
}
