using GrammarGen.Text;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>Brings the literal text of an expression to the normal form of the sentences that it is to match.</summary>
internal static class NormalRegex
{
    /// <summary>An escape stays as it is, and so does the end of a range that would become another character.</summary>
    public static NormalText OfPattern(string pattern) => NormalText.Of(pattern, (start, end) =>
    {
        if (pattern[start] < 0x80 && IsEscaped(pattern, start))
        {
            return true;
        }

        bool isOneCharacter = end - start == 1 || char.IsSurrogate(pattern[start]);
        return isOneCharacter ? EndsRange(pattern, start, end) : StartsRangeOfMarks(pattern, end);
    });

    /// <summary>After a backslash, a no-break space stays one, and so can hold a token together.</summary>
    public static NormalText OfReplacement(string text) => NormalText.Of(text, (start, _) => IsEscaped(text, start));

    /// <summary>Reads the normal text, and places a fault in the original.</summary>
    /// <exception cref="RegexSyntaxException">From <paramref name="read"/>.</exception>
    public static T Read<T>(this NormalText text, Func<string, T> read)
    {
        try
        {
            return read(text.Text);
        }
        catch (RegexSyntaxException fault)
        {
            throw new RegexSyntaxException(fault.Message, text.OriginOf(fault.Offset));
        }
    }

    private static bool IsEscaped(string text, int index)
    {
        int first = index;
        while (first > 0 && text[first - 1] == '\\' && text[index] != '\\')
        {
            first--;
        }

        return (index - first) % 2 == 1;
    }

    // Of a no-break space beside a hyphen, as in [+- ], it is likelier that a plain one was meant.
    private static bool EndsRange(string text, int start, int end) =>
        text[start] >= '\u0300'
        && ((start > 0 && text[start - 1] == '-') || (end < text.Length && text[end] == '-'))
        && text.LastIndexOf('[', start) > text.LastIndexOf(']', start);

    private static bool StartsRangeOfMarks(string text, int end) =>
        end + 1 < text.Length && text[end] == '-' && Nfc.Attaches(text[end + 1]);
}
