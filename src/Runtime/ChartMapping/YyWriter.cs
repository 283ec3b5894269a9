using System.Globalization;
using System.Text;
using GrammarGen.Text;

namespace GrammarGen.ChartMapping;

/// <summary>Writes a token lattice in the YY format, as the fields p-input and p-tokens of a profile hold it.</summary>
internal static class YyWriter
{
    public static string Write(IEnumerable<LatticeToken> tokens) => string.Join(" ", tokens.Select(Write));

    public static string Probability(PosTag tag) => tag.Probability.ToString("0.0#####", CultureInfo.InvariantCulture);

    private static string Write(LatticeToken token)
    {
        var (id, from, to, (form, start, end), tags) = token;
        var text = new StringBuilder(FormattableString.Invariant($"({id}, {from}, {to}, <{start}:{end}>, 1, "));
        text.Append(Quoting.Quote(form)).Append(", 0, \"null\"");
        if (tags.Length > 0)
        {
            text.Append(',');
        }

        foreach (var tag in tags)
        {
            text.Append(' ').Append(Quoting.Quote(tag.Name)).Append(' ').Append(Probability(tag));
        }

        return text.Append(')').ToString();
    }
}
