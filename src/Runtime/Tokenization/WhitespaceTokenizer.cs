namespace GrammarGen.Tokenization;

/// <summary>The tokeniser of a grammar that has no REPP.</summary>
internal static class WhitespaceTokenizer
{
    public static List<Token> Tokenize(string input)
    {
        var tokens = new List<Token>();
        for (int start = 0, end = 0; end <= input.Length; end++)
        {
            if (end == input.Length || char.IsWhiteSpace(input[end]))
            {
                if (end > start)
                {
                    tokens.Add(new Token(input.Substring(start, end - start), start, end));
                }

                start = end + 1;
            }
        }

        return tokens;
    }
}
