namespace GrammarGen.Compiler.Sources;

/// <summary>A diagnostic knows only where it starts. This finds what the tool and an IDE underline for it.</summary>
internal static class Marks
{
    private const string Delimiters = "!\"#$%&'(),./:;<=>[]^|";

    /// <summary>The length of the name, string or sign that a text starts with; 0 only if the text is empty.</summary>
    /// <param name="rest">A line, from the diagnostic's column on.</param>
    /// <param name="subject">The name that it is about. If that stands here, it may have delimiters in it.</param>
    public static int Length(ReadOnlySpan<char> rest, string subject)
    {
        int named = rest.StartsWith(subject.AsSpan(), StringComparison.OrdinalIgnoreCase) ? subject.Length : 0;
        return Math.Max(named, TokenLength(rest));
    }

    private static int TokenLength(ReadOnlySpan<char> text)
    {
        int length = Math.Min(1, text.Length);
        if (text is ['"', ..])
        {
            while (length < text.Length && text[length] != '"')
            {
                length += text[length] == '\\' ? 2 : 1;
            }

            return Math.Min(length + 1, text.Length);
        }

        bool isName = text is [var first, ..] && (first is '#' or '\'' or ':' or '%' || IsInName(first));
        while (isName && length < text.Length && IsInName(text[length]))
        {
            length++;
        }

        return length;
    }

    private static bool IsInName(char letter) => !char.IsWhiteSpace(letter) && Delimiters.IndexOf(letter) < 0;
}
