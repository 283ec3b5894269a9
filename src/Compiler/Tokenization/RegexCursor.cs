namespace GrammarGen.Compiler.Tokenization;

/// <summary>A position in a regular expression. Each Take moves on only if it finds what it is after.</summary>
internal sealed class RegexCursor(string pattern)
{
    public int Offset { get; set; }

    public bool AtEnd => Offset == pattern.Length;

    public bool At(string text) => string.CompareOrdinal(pattern, Offset, text, 0, text.Length) == 0;

    public bool Take(string text)
    {
        bool found = At(text);
        Offset += found ? text.Length : 0;
        return found;
    }

    public char? TakeAny(string characters) =>
        !AtEnd && characters.IndexOf(pattern[Offset]) >= 0 ? pattern[Offset++] : null;

    public string TakeWhile(string characters, int limit = int.MaxValue)
    {
        int start = Offset;
        while (!AtEnd && Offset - start < limit && characters.IndexOf(pattern[Offset]) >= 0)
        {
            Offset++;
        }

        return pattern.Substring(start, Offset - start);
    }

    public string TakeDigits() => TakeWhile("0123456789");

    /// <summary>The text between an opening and a closing mark; null if the opening one does not come next.</summary>
    public string? TakeBetween(string open, char close) => Take(open) ? TakeUntil(close) : null;

    /// <summary>The text before a closing character, which is taken too.</summary>
    public string TakeUntil(char close)
    {
        int start = Offset;
        int end = pattern.IndexOf(close, start);
        Offset = end >= 0 ? end + 1 : throw new RegexSyntaxException($"A '{close}' is missing.", start);
        return pattern.Substring(start, end - start);
    }

    public int TakeCodePoint()
    {
        if (AtEnd)
        {
            throw new RegexSyntaxException("The expression ends in the middle of an escape.", Offset - 1);
        }

        int codePoint = char.IsSurrogatePair(pattern, Offset) ? char.ConvertToUtf32(pattern, Offset) : pattern[Offset];
        Offset += codePoint > char.MaxValue ? 2 : 1;
        return codePoint;
    }

    /// <summary>One of *, +, ?, {n}, {n,} and {n,m}. Any other brace is a plain character.</summary>
    public string? TakeQuantifier()
    {
        int start = Offset;
        if (Take("{") && TakeDigits().Length > 0)
        {
            if (Take(","))
            {
                TakeDigits();
            }

            if (Take("}"))
            {
                return pattern.Substring(start, Offset - start);
            }
        }

        Offset = start;
        return TakeAny("*+?")?.ToString();
    }
}
