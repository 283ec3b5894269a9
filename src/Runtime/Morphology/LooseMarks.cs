using GrammarGen.Text;

namespace GrammarGen.Morphology;

/// <summary>
/// An affix may be a tone mark, or the last consonant of a Hangul syllable. NFC makes one letter of that and the stem's
/// letter, so a word is also tried with each such letter taken apart.
/// </summary>
internal static class LooseMarks
{
    /// <summary>An affix is at an end of the word, so a longer word has only its ends taken apart.</summary>
    private const int Reach = 32;

    /// <summary>The other spellings of a word in NFC that have one letter cut before one of its marks.</summary>
    public static IEnumerable<string> SpellingsOf(string word)
    {
        for (int start = 0, end; start < word.Length; start = end)
        {
            end = Nfc.EndOfLetter(word, start);
            if (end - start <= Reach && (start < Reach || word.Length - end < Reach))
            {
                foreach (var letter in Cuts(word.Substring(start, end - start)))
                {
                    yield return word.Substring(0, start) + letter + word.Substring(end);
                }
            }
        }
    }

    /// <summary>The last marks come loose, or any single one, since NFC sorts them.</summary>
    private static IEnumerable<string> Cuts(string letter)
    {
        var parts = Nfc.Decomposed(letter);
        return Enumerable.Range(1, parts.Count - 1)
            .SelectMany(at => (string[])
            [
                Composed(parts.Take(at)) + Composed(parts.Skip(at)),
                Composed(parts.Where((_, i) => i != at)) + Composed([parts[at]]),
            ])
            .Distinct()
            .Where(cut => cut != letter && Nfc.Compose(cut) == letter);

        static string Composed(IEnumerable<int> points) => Nfc.Compose(Nfc.TextOf(points));
    }
}
