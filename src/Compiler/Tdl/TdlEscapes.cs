using System.Text;

namespace GrammarGen.Compiler.Tdl;

/// <summary>Inside a token of TDL, a backslash makes the next character stand for itself.</summary>
internal static class TdlEscapes
{
    public static string Unescape(string text)
    {
        if (text.IndexOf('\\') < 0)
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            plain.Append(text[i] == '\\' && i + 1 < text.Length ? text[++i] : text[i]);
        }

        return plain.ToString();
    }

    /// <summary>Takes the text up to the next unescaped space, and drops the spaces before it.</summary>
    public static string TakeWord(string text, ref int index)
    {
        while (TdlCharStream.IsSpace(text[index]))
        {
            index++;
        }

        int start = index;
        while (index < text.Length && !TdlCharStream.IsSpace(text[index]))
        {
            index += text[index] == '\\' && index + 1 < text.Length ? 2 : 1;
        }

        return text.Substring(start, index - start);
    }
}
