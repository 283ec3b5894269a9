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
        element >= 0 ? Nfc.Attaches(element) : Array.Exists(sets[SetOf(element)].ToArray(), Nfc.Attaches));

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

        // What an element of the stem may stand for, after the letters that were chosen for those before it.
        int[] Letters(int[] affix, int element)
        {
            if (element >= 0)
            {
                return [element];
            }

            var inSurface = Binding(Surface, element);
            if (inSurface >= 0)
            {
                return [form[start + inSurface]];
            }

            var inStem = Binding(Stem, element);
            return inStem >= 0 && inStem < affix.Length ? [affix[inStem]] : sets[SetOf(element)].ToArray();
        }
    }

    public void Transfer(TableStream stream)
    {
        stream.Value(ref Rule);
        stream.Value(ref Kind);
        stream.Array(ref Stem);
        stream.Array(ref Surface);
    }

    private static int SetOf(int element) => ~element >> 1;

    private static bool IsWildCard(int element) => (~element & 1) != 0;

    /// <summary>Where a letter set first occurs; -1 for a wild card.</summary>
    private static int Binding(int[] side, int element) => IsWildCard(element) ? -1 : Array.IndexOf(side, element);

    private static string Text(IEnumerable<int> points) => NormalForm.Of(Nfc.TextOf(points));

    private bool Matches(ReadOnlySpan<int> letters, Rows sets)
    {
        for (var i = Surface.Length - 1; i >= 0; i--)
        {
            var element = Surface[i];
            var matches = element >= 0
                ? letters[i] == element
                : sets[SetOf(element)].IndexOf(letters[i]) >= 0 && KeepsBinding(letters, i);
            if (!matches)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a letter is the one that its set stands for where that first occurs in the surface.</summary>
    private bool KeepsBinding(ReadOnlySpan<int> letters, int index)
    {
        var first = Binding(Surface, Surface[index]);
        return first < 0 || letters[first] == letters[index];
    }
}
