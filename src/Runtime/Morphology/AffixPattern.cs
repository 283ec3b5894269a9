using GrammarGen.Tables;
using GrammarGen.Text;

namespace GrammarGen.Morphology;

/// <summary>
/// One (stem surface) pair of a %prefix or %suffix line. An element is a code point or, if negative, a set. A letter
/// set stands for the same letter wherever it occurs in the pair; a wild card stands for any of its letters each time.
/// </summary>
internal sealed class AffixPattern : ITable
{
    public int Rule;

    public AffixKind Kind;

    public int[] Stem = [];

    public int[] Surface = [];

    public static int SetElement(int set, bool isWildCard) => ~((set << 1) | (isWildCard ? 1 : 0));

    public static int[] CodePoints(string text)
    {
        List<int> points = [];
        for (var i = 0; i < text.Length; i++)
        {
            points.Add(char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : text[i]);
        }

        return [.. points];
    }

    /// <summary>Whether its surface may have a character that attaches to the one before it.</summary>
    public bool HasMark(Rows sets) => Array.Exists(Surface, element =>
        element >= 0 ? Nfc.Attaches(element) : Array.Exists(sets[~element >> 1].ToArray(), Nfc.Attaches));

    /// <summary>The stems that this pattern turns into a form.</summary>
    public string[] Undo(int[] form, Rows sets)
    {
        var kept = form.Length - Surface.Length;
        var start = Kind == AffixKind.Suffix ? kept : 0;
        if (kept < 0 || !Matches(form.AsSpan(start, Surface.Length), sets))
        {
            return [];
        }

        List<int[]> affixes = [[]];
        foreach (var element in Stem)
        {
            affixes = [.. affixes.SelectMany(affix => Letters(affix, element).Select(int[] (l) => [.. affix, l]))];
        }

        return [.. affixes.Select(affix =>
            Text(Kind == AffixKind.Suffix ? form.Take(kept).Concat(affix) : affix.Concat(form.Skip(Surface.Length))))];

        int[] Letters(int[] affix, int element) =>
            element >= 0 ? [element]
            : Binding(Surface, element) is >= 0 and var inSurface ? [form[start + inSurface]]
            : Binding(Stem, element) is >= 0 and var inStem && inStem < affix.Length ? [affix[inStem]]
            : sets[~element >> 1].ToArray();
    }

    public void Transfer(TableStream stream)
    {
        stream.Value(ref Rule);
        stream.Value(ref Kind);
        stream.Array(ref Stem);
        stream.Array(ref Surface);
    }

    /// <summary>Where a letter set first occurs; -1 for a wild card.</summary>
    private static int Binding(int[] side, int element) => (~element & 1) == 0 ? Array.IndexOf(side, element) : -1;

    private static string Text(IEnumerable<int> points) => NormalForm.Of(Nfc.TextOf(points));

    private bool Matches(ReadOnlySpan<int> letters, Rows sets)
    {
        for (var i = Surface.Length - 1; i >= 0; i--)
        {
            var element = Surface[i];
            var matches = element >= 0
                ? letters[i] == element
                : sets[~element >> 1].IndexOf(letters[i]) >= 0
                    && (Binding(Surface, element) is not (>= 0 and var first) || letters[first] == letters[i]);
            if (!matches)
            {
                return false;
            }
        }

        return true;
    }
}
