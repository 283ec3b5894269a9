using System.Text;

namespace GrammarGen.Tagging;

/// <summary>What makes two words the same to the tagger. Models are trained under these rules of ACE's.</summary>
internal static class WordKeys
{
    private const string Punctuation = "!\"'(),./?[\\]{|}";

    /// <summary>ACE ignores case, but finds a word by a hash that sees the case of so many last bytes.</summary>
    private const int BytesWithCase = 6;

    /// <summary>A token without its punctuation. Most punctuation marks are thus the empty word.</summary>
    public static string Strip(string form) => string.Concat(form.Where(c => Punctuation.IndexOf(c) < 0));

    public static string Of(string word)
    {
        var bytes = Encoding.UTF8.GetBytes(word);
        for (var i = 0; i < bytes.Length - BytesWithCase; i++)
        {
            if ((char)bytes[i] is >= 'A' and <= 'Z')
            {
                bytes[i] += 'a' - 'A';
            }
        }

        return Encoding.UTF8.GetString(bytes);
    }
}
