namespace GrammarGen.Tests.Support;

internal static class Repetition
{
    public static string Times(this string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>A sentence that is one word again and again.</summary>
    public static string Sentence(string word, int length) => string.Join(' ', Enumerable.Repeat(word, length));
}
