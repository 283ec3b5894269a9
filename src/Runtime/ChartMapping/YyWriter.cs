using System.Globalization;
using System.Text;
using GrammarGen.Text;

namespace GrammarGen.ChartMapping;

/// <summary>Writes a token lattice in the YY format, as the fields p-input and p-tokens of a profile hold it.</summary>
internal static class YyWriter
{
    public static string Write(IEnumerable<LatticeToken> tokens)
    {
        var text = new StringBuilder();
        foreach (var (id, from, to, (form, start, end), tags) in tokens)
        {
            text.Append(text.Length > 0 ? " " : "")
                .Append(FormattableString.Invariant($"({id}, {from}, {to}, <{start}:{end}>, 1, "))
                .Append(Quoting.Quote(form)).Append(", 0, \"null\"").Append(tags.Length > 0 ? "," : "");
            foreach (var tag in tags)
            {
                text.Append(' ').Append(Quoting.Quote(tag.Name)).Append(' ').Append(Probability(tag));
            }

            text.Append(')');
        }

        return text.ToString();
    }

    public static string Probability(PosTag tag) => tag.Probability.ToString("0.0#####", CultureInfo.InvariantCulture);
}
