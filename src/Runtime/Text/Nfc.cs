using System.Globalization;
using System.Text;

namespace GrammarGen.Text;

/// <summary>
/// Canonical composition (Unicode Standard Annex 15). <see cref="string.Normalize()"/> will not do: it does nothing
/// under invariant globalization, and elsewhere depends on the system, while a grammar and its sentences must agree.
/// </summary>
internal static class Nfc
{
    // Hangul syllables are composed by arithmetic, from a leading consonant, a vowel and perhaps a trailing consonant.
    private const int Syllable = 0xAC00, Lead = 0x1100, Vowel = 0x1161, BeforeTrail = 0x11A7;
    private const int Leads = 19, Vowels = 21, Trails = 28, Syllables = Leads * Vowels * Trails;

    /// <summary>Whether text made of such units alone is in NFC. It loads no table.</summary>
    public static bool IsSettled(char unit)
    {
        if (unit < '\u0300')
        {
            return true;
        }

        // The table has the bounds of the unsettled runs, so a unit outside them has an even number at or below it.
        int at = UnicodeTables.Unsettled.AsSpan().BinarySearch(unit);
        int bounds = at < 0 ? ~at : at + 1;
        return bounds % 2 == 0;
    }

    /// <summary>Whether a character may join, or change places with, the one before it.</summary>
    public static bool Attaches(int point)
    {
        if (point <= char.MaxValue && IsSettled((char)point))
        {
            return false;
        }

        return Tables.Parts.TryGetValue(point, out var parts)
            ? Attaches(parts[0])
            : ClassOf(point) != 0 || Tables.Seconds.Contains(point) || IsVowel(point) || IsTrail(point);
    }

    /// <summary>The end of the letter that starts at an index, with all that attaches to it.</summary>
    public static int EndOfLetter(string text, int index)
    {
        Next(text, ref index);
        for (int next = index; next < text.Length && Attaches(Next(text, ref next));)
        {
            index = next;
        }

        return index;
    }

    public static string Compose(string text)
    {
        var points = Decomposed(text);
        int count = 0, starter = -1;
        for (int i = 0; i < points.Count; i++)
        {
            int point = points[i];
            bool isReachable = starter >= 0 && (starter == count - 1 || ClassOf(points[count - 1]) < ClassOf(point));
            if (isReachable && Composite(points[starter], point) is { } composite)
            {
                points[starter] = composite;
            }
            else
            {
                starter = ClassOf(point) == 0 ? count : starter;
                points[count++] = point;
            }
        }

        return TextOf(points.Take(count));
    }

    /// <summary>The code points of the text's NFD.</summary>
    public static List<int> Decomposed(string text)
    {
        List<int> points = [];
        for (int index = 0; index < text.Length;)
        {
            Decompose(Next(text, ref index), points);
        }

        for (int start = 0, end = 0; start < points.Count; start = ++end)
        {
            while (end < points.Count && ClassOf(points[end]) != 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                // The sort must be stable, and not quadratic in a long run of marks.
                foreach (int mark in points.GetRange(start, end - start).OrderBy(ClassOf))
                {
                    points[start++] = mark;
                }
            }
        }

        return points;
    }

    /// <summary>Half a surrogate pair is kept as it is.</summary>
    public static string TextOf(IEnumerable<int> points)
    {
        var text = new StringBuilder();
        foreach (int point in points)
        {
            if (point <= char.MaxValue)
            {
                text.Append((char)point);
            }
            else
            {
                text.Append(char.ConvertFromUtf32(point));
            }
        }

        return text.ToString();
    }

    private static int Next(string text, ref int index) =>
        char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text[index++], text[index++]) : text[index++];

    private static int ClassOf(int point) => Tables.Classes.TryGetValue(point, out int value) ? value : 0;

    private static bool IsSyllable(int point) => point is >= Syllable and < Syllable + Syllables;

    private static bool IsLead(int point) => point is >= Lead and < Lead + Leads;

    private static bool IsVowel(int point) => point is >= Vowel and < Vowel + Vowels;

    private static bool IsTrail(int point) => point is > BeforeTrail and < BeforeTrail + Trails;

    private static void Decompose(int point, List<int> points)
    {
        if (IsSyllable(point))
        {
            int number = point - Syllable;
            points.Add(Lead + (number / Trails / Vowels));
            points.Add(Vowel + (number / Trails % Vowels));
            if (number % Trails != 0)
            {
                points.Add(BeforeTrail + (number % Trails));
            }
        }
        else if (Tables.Parts.TryGetValue(point, out var parts))
        {
            foreach (int part in parts)
            {
                Decompose(part, points);
            }
        }
        else
        {
            points.Add(point);
        }
    }

    private static int? Composite(int first, int second)
    {
        if (IsLead(first) && IsVowel(second))
        {
            return Syllable + ((((first - Lead) * Vowels) + second - Vowel) * Trails);
        }

        if (IsSyllable(first) && (first - Syllable) % Trails == 0 && IsTrail(second))
        {
            return first + second - BeforeTrail;
        }

        return Tables.Composites.TryGetValue((first, second), out int composite) ? composite : null;
    }

    /// <summary>Loaded when the first text is met that is not settled.</summary>
    private static class Tables
    {
        public static readonly Dictionary<int, int> Classes = [];
        public static readonly Dictionary<int, int[]> Parts = [];
        public static readonly Dictionary<(int, int), int> Composites = [];
        public static readonly HashSet<int> Seconds = [];

        static Tables()
        {
            foreach (int[] row in Rows(UnicodeTables.Classes))
            {
                for (int point = row[0]; point <= row[1]; point++)
                {
                    Classes[point] = row[2];
                }
            }

            foreach (int[] row in Rows(UnicodeTables.Compositions))
            {
                (Parts[row[0]], Composites[(row[1], row[2])]) = ([row[1], row[2]], row[0]);
                Seconds.Add(row[2]);
            }

            foreach (int[] row in Rows(UnicodeTables.Exclusions))
            {
                Parts[row[0]] = row.AsSpan(1).ToArray();
            }
        }

        private static int[][] Rows(string table) => Array.ConvertAll(
            table.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            row => Array.ConvertAll(
                row.Split('.'), number => int.Parse(number, NumberStyles.HexNumber, CultureInfo.InvariantCulture)));
    }
}
