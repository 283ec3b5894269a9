using System.Text;

namespace GrammarGen.Text;

/// <summary>Text in <see cref="NormalForm"/>, with the way back from its places to those of the original.</summary>
internal readonly struct NormalText
{
    /// <summary>For each index up to the length; null if no place has moved.</summary>
    private readonly List<int>? _origins;

    private NormalText(string text, List<int>? origins) => (Text, _origins) = (text, origins);

    public string Text { get; }

    /// <summary>A byte order mark that the caller has left before a sentence is no part of its first word.</summary>
    public static NormalText OfSentence(string sentence) =>
        Of(sentence is ['\uFEFF', ..] ? ' ' + sentence.Remove(0, 1) : sentence);

    /// <param name="original">The text.</param>
    /// <param name="staysAsItIs">Whether the letter from one index to another is to be left alone.</param>
    public static NormalText Of(string original, Func<int, int, bool>? staysAsItIs = null)
    {
        if (NormalForm.IsSurelyNormal(original.AsSpan()))
        {
            return new NormalText(original, null);
        }

        var text = new StringBuilder();
        var origins = new List<int>();
        for (int start = 0, end; start < original.Length; start = end)
        {
            end = Nfc.EndOfLetter(original, start);
            string letter = original.Substring(start, end - start);
            string normal = staysAsItIs?.Invoke(start, end) == true ? letter : NormalForm.Of(letter);
            text.Append(normal);
            for (int i = 0; i < normal.Length; i++)
            {
                origins.Add(Math.Min(start + i, end));
            }
        }

        origins.Add(original.Length);
        return new NormalText(text.ToString(), origins);
    }

    public int OriginOf(int index) => _origins?[Math.Min(index, Text.Length)] ?? index;

    /// <summary>A token of <see cref="Text"/>, at its place in the original.</summary>
    public Token Place(Token token) => new(token.Form, OriginOf(token.Start), OriginOf(token.End));
}
