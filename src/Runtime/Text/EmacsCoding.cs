using System.Text;

namespace GrammarGen.Text;

/// <summary>The <c>-*- coding: NAME -*-</c> line by which files from the LKB's world name their encoding.</summary>
internal static class EmacsCoding
{
    private const string Fence = "-*-";

    /// <summary>The lower-case name that one of the first two lines gives, without a suffix for line ends.</summary>
    public static string? Find(string head)
    {
        foreach (string line in head.Split('\n').Take(2))
        {
            string[] parts = line.ToLowerInvariant().Split([Fence], StringSplitOptions.None);
            if (parts.Length < 3)
            {
                continue;
            }

            foreach (string variable in parts[1].Split(';'))
            {
                string[] pair = variable.Split(':');
                if (pair.Length == 2 && pair[0].Trim() is "coding" or "encoding")
                {
                    return pair[1].Trim().Replace("-unix", "").Replace("-dos", "").Replace("-mac", "");
                }
            }
        }

        return null;
    }

    /// <summary>Whether a line names an encoding, and has no word outside its fences.</summary>
    public static bool IsLine(string line) => line.Contains(Fence)
        && line.Split([Fence], StringSplitOptions.None) is [var before, _, var after]
        && !(before + after).Any(char.IsLetterOrDigit) && Find(line) is not null;

    /// <summary>The text with its first line empty, if that is a coding line. For formats without comments.</summary>
    public static string Blanked(string text) =>
        text.IndexOf('\n') is >= 0 and var end && IsLine(text.Substring(0, end)) ? text.Substring(end) : text;

    /// <summary>An encoding that throws on invalid bytes.</summary>
    /// <exception cref="IOException">There is no encoding of this name.</exception>
    public static Encoding Resolve(string name)
    {
        string standard = StandardName(name);
        try
        {
            return CodePage(standard)
                ?? Encoding.GetEncoding(standard, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new IOException($"the file declares an unknown encoding, '{name}'");
        }
    }

    // A line that could be read as ASCII is not in UTF-16, whatever it says: the file has been converted since.
    private static string StandardName(string name) => name switch
    {
        "utf8" or "mule-utf-8" or "prefer-utf-8" or "undecided" => "utf-8",
        _ when name.StartsWith("utf-", StringComparison.Ordinal) => "utf-8",
        "latin-1" or "iso-latin-1" => "iso-8859-1",
        "latin-2" or "iso-latin-2" => "iso-8859-2",
        "latin-3" or "iso-latin-3" => "iso-8859-3",
        "latin-4" or "iso-latin-4" => "iso-8859-4",
        "latin-5" or "iso-latin-5" => "iso-8859-9",
        "latin-9" or "iso-latin-9" or "latin-0" => "iso-8859-15",
        "euc-japan" or "japanese-iso-8bit" => "euc-jp",
        "japanese-shift-jis" or "cp932" => "shift_jis",
        "chinese-big5" => "big5",
        "mac-roman" => "macintosh",
        "euc-korea" or "korean-iso-8bit" => "euc-kr",
        "euc-china" or "chinese-iso-8bit" => "gb2312",
        "greek-iso-8bit" => "iso-8859-7",
        "cyrillic-koi8" => "koi8-r",
        _ when name.StartsWith("cp125", StringComparison.Ordinal) => "windows-" + name.Substring(2),
        _ => name,
    };

    private static Encoding? CodePage(string name) =>
#if NET
        name == "utf-8"
            ? null
            : CodePagesEncodingProvider.Instance.GetEncoding(
                name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
#else
        null; // Roslyn and MSBuild have registered the code pages.
#endif
}
