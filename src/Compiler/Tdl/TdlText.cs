namespace GrammarGen.Compiler.Tdl;

/// <summary>Guesses about TDL text that has not been through the lexer.</summary>
internal static class TdlText
{
    /// <summary>The start of the first line after <paramref name="from"/> that opens with "name :=", or -1.</summary>
    public static int FindDefinitionLine(string text, int from, int end)
    {
        while ((from = text.IndexOf('\n', from, end - from) + 1) > 0)
        {
            int i = from;
            while (i < end && text[i] > ' ' && text[i] is not (':' or ';' or '"' or '#' or '[' or '<'))
            {
                i++;
            }

            bool hasName = i > from;
            while (i < end && text[i] is ' ' or '\t')
            {
                i++;
            }

            if (hasName && i + 1 < end && text[i] == ':' && text[i + 1] is '=' or '+' or '<')
            {
                return from;
            }
        }

        return -1;
    }

    public static bool MayHaveIncludes(string text)
    {
        // Nearly every colon is that of a definition, and the search for one character is the fast one.
        const string keyword = ":include";
        for (int i = text.IndexOf(':'); i >= 0; i = text.IndexOf(':', i + 1))
        {
            if (string.Compare(text, i, keyword, 0, keyword.Length, StringComparison.OrdinalIgnoreCase) == 0)
            {
                return true;
            }
        }

        return false;
    }
}
