using System.Globalization;
using GrammarGen.Text;

namespace GrammarGen.Ltig;

/// <summary>
/// Cuts text into the smallest tokens: at white space, around punctuation and before an apostrophe. The forms of a
/// treebank are cut alike, so its own words, such as <c>p.m.</c> or <c>all right</c>, are found as runs of tokens.
/// </summary>
internal static class WordSplitter
{
    public static List<Token> Split(string text, int offset = 0)
    {
        List<Token> tokens = [];
        for (int start = 0, end = 1; start < text.Length; start = end++)
        {
            if (char.IsWhiteSpace(text[start]))
            {
                continue;
            }

            if (IsWordPart(text[start]) || text[start] is '\'' or '’')
            {
                while (end < text.Length && (IsWordPart(text[end]) || IsInNumber(text, end)))
                {
                    end++;
                }
            }

            tokens.Add(new Token(text.Substring(start, end - start), offset + start, offset + end));
        }

        return tokens;
    }

    /// <summary>The tokens in lower case, with plain quotation marks, and a space between each two.</summary>
    public static string KeyOf(string form) => string.Join(" ", Split(form).Select(token => Fold(token.Form)));

    public static string FirstToken(string key) => key.IndexOf(' ') is >= 0 and var at ? key.Substring(0, at) : key;

    public static string LastToken(string key) => key.Substring(key.LastIndexOf(' ') + 1);

    public static Ending EndingOf(string key) => key switch
    {
        [.., '.' or '?' or '!' or '。' or '？' or '！'] => Ending.Stop,
        [.., ',' or ';' or ':' or '，' or '；' or '：' or '、'] => Ending.Pause,
        _ => Ending.Word,
    };

    private static string Fold(string token) =>
        NormalForm.Lower(token).Replace('’', '\'').Replace('‘', '\'').Replace('“', '"').Replace('”', '"');

    private static bool IsWordPart(char c) => char.IsLetterOrDigit(c) || c == '_' || char.GetUnicodeCategory(c)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.Surrogate
        or UnicodeCategory.Format;

    private static bool IsInNumber(string text, int at) =>
        text[at] is '.' or ',' or ':' && char.IsDigit(text[at - 1]) && at + 1 < text.Length
            && char.IsDigit(text[at + 1]);
}
