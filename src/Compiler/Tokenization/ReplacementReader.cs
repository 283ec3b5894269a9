using System.Text;
using GrammarGen.Tokenization;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>Reads the right side of a rewrite rule, in which only the backslash is special.</summary>
internal static class ReplacementReader
{
    /// <exception cref="RegexSyntaxException">The text refers to a group that the pattern lacks.</exception>
    public static ReplacementPart[] Read(string text, int groupCount) =>
        NormalRegex.OfReplacement(text).Read(normal => ReadNormal(normal, groupCount));

    private static ReplacementPart[] ReadNormal(string text, int groupCount)
    {
        var parts = new List<ReplacementPart>();
        var literal = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '\\' || i + 1 == text.Length)
            {
                literal.Append(text[i]);
            }
            else if (Digit(text, ++i) is not int group)
            {
                literal.Append(text[i] switch { 't' => '\t', 'n' => '\n', var other => other });
            }
            else if (group > groupCount)
            {
                throw new RegexSyntaxException($"The pattern has no group {group}.", i - 1);
            }
            else
            {
                // A second digit belongs to the number only if there is such a group.
                if (group > 0 && (10 * group) + Digit(text, i + 1) is int longer && longer <= groupCount)
                {
                    (group, i) = (longer, i + 1);
                }

                Flush(literal, parts);
                parts.Add(new ReplacementPart(null, group));
            }
        }

        Flush(literal, parts);
        return [.. parts];
    }

    private static int? Digit(string text, int index) =>
        index < text.Length && text[index] is >= '0' and <= '9' ? text[index] - '0' : null;

    private static void Flush(StringBuilder literal, List<ReplacementPart> parts)
    {
        if (literal.Length > 0)
        {
            parts.Add(new ReplacementPart(literal.ToString(), 0));
            literal.Clear();
        }
    }
}
