namespace GrammarGen.Tokenization;

/// <summary>A sentence that a caller has given as words.</summary>
internal static class JoinedWords
{
    /// <summary>The words with a space between each two, and their places in that text.</summary>
    public static (string Text, List<Token> Tokens) Of(List<string> forms)
    {
        List<Token> tokens = [];
        var start = 0;
        foreach (var form in forms)
        {
            tokens.Add(new Token(form, start, start + form.Length));
            start += form.Length + 1;
        }

        return (string.Join(" ", forms), tokens);
    }
}
