using System.Buffers;
using System.Globalization;
using System.Text;

namespace GrammarGen.Host;

/// <summary>JSON strings. Letters of any script stay as they are, which System.Text.Json cannot do.</summary>
internal static class Json
{
    // The last three end a line for some readers of JSON Lines.
    private static readonly SearchValues<char> Escaped = SearchValues.Create(
        "\0\x01\x02\x03\x04\x05\x06\a\b\t\n\v\f\r\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\e\x1C\x1D\x1E\x1F"
        + "\"\\\u0085\u2028\u2029");

    public static StringBuilder AppendJson(this StringBuilder text, string? value)
    {
        if (value is null)
        {
            return text.Append("null");
        }

        text.Append('"');
        var rest = value.AsSpan();
        for (int at; (at = rest.IndexOfAny(Escaped)) >= 0; rest = rest[(at + 1)..])
        {
            text.Append(rest[..at]).Append(rest[at] switch
            {
                '"' => "\\\"",
                '\\' => "\\\\",
                '\n' => "\\n",
                '\t' => "\\t",
                var other => "\\u" + ((int)other).ToString("x4", CultureInfo.InvariantCulture),
            });
        }

        return text.Append(rest).Append('"');
    }
}
