using System.Text;

namespace GrammarGen.Text;

/// <summary>
/// Turns the bytes of a grammar or sentence file into text. The encoding is that of a byte order mark, else UTF-16 if
/// the file starts like it, else the one that it declares, unless it has been converted to UTF-8 since, else UTF-8.
/// Invalid bytes are never replaced.
/// </summary>
internal sealed class TextDecoder
{
    /// <summary>A coding line is looked for within this many bytes.</summary>
    public const int HeadLength = 1024;

    /// <summary>Two or three letters of an East Asian encoding may be valid UTF-8 by chance.</summary>
    private const int TellingBytes = 9;

    private static readonly Encoding Utf8 = new UTF8Encoding(true, true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(false, true, true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(true, true, true);

    // UTF-32 comes first, as its mark starts like that of UTF-16.
    private static readonly Encoding[] Marked =
        [new UTF32Encoding(false, true, true), new UTF32Encoding(true, true, true), Utf8, Utf16, Utf16BigEndian];

    private TextDecoder(Encoding encoding, int markLength) => (Encoding, MarkLength) = (encoding, markLength);

    public Encoding Encoding { get; }

    /// <summary>The length of the byte order mark, which is no part of the text.</summary>
    public int MarkLength { get; }

    /// <summary>The bytes that end a line. Their number is the size of the encoding's unit.</summary>
    public byte[] NewLine => Encoding.GetBytes("\n");

    /// <summary>A whole file, with LF as its line end.</summary>
    /// <exception cref="IOException">The bytes are not valid text; the message says where.</exception>
    public static string DecodeFile(byte[] bytes)
    {
        var decoder = OfFile(bytes);
        return WithLineFeeds(decoder.Decode(bytes, decoder.MarkLength, bytes.Length - decoder.MarkLength, 1));
    }

    /// <summary>A lone CR ends a line only in a file that has no LF, as the old Mac OS wrote them.</summary>
    public static string WithLineFeeds(string text) =>
        text.Contains('\n') ? text.Replace("\r\n", "\n") : text.Replace('\r', '\n');

    /// <exception cref="IOException">The file declares an unknown encoding.</exception>
    public static TextDecoder OfFile(byte[] bytes) => Detect(bytes).InViewOf(bytes, 0, bytes.Length);

    /// <summary>The decoder for a file that starts with these bytes.</summary>
    /// <exception cref="IOException">The file declares an unknown encoding.</exception>
    public static TextDecoder Detect(ReadOnlySpan<byte> head)
    {
        foreach (var encoding in Marked)
        {
            byte[] mark = encoding.GetPreamble();
            if (head.StartsWith(mark))
            {
                return new TextDecoder(encoding, mark.Length);
            }
        }

        head = head.Slice(0, Math.Min(head.Length, HeadLength));
        if (UnmarkedUtf16(head) is { } utf16)
        {
            return new TextDecoder(utf16, 0);
        }

        string start = new(Array.ConvertAll(head.ToArray(), unit => unit < 0x80 ? (char)unit : ' '));
        return new TextDecoder(Declared(start) is { } name ? EmacsCoding.Resolve(name) : Utf8, 0);
    }

    /// <summary>The encoding that an XML declaration or an Emacs <c>coding:</c> line names, in lower case.</summary>
    public static string? Declared(string head)
    {
        if (head.StartsWith("<?xml", StringComparison.Ordinal))
        {
            string[] parts = head.Split('>')[0].Split('"', '\'');
            int attribute = Array.FindIndex(parts, part => part.Replace('=', ' ').Trim() == "encoding");
            if (attribute >= 0 && attribute + 1 < parts.Length)
            {
                return parts[attribute + 1].ToLowerInvariant();
            }
        }

        return EmacsCoding.Find(head);
    }

    /// <summary>
    /// This decoder or, if these bytes show that the declared encoding is out of date, one for UTF-8. Editors convert
    /// a file and leave its coding line, and other text is hardly ever valid UTF-8.
    /// </summary>
    public TextDecoder InViewOf(byte[] bytes, int start, int count)
    {
        if (Encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        {
            return this;
        }

        int high = new ArraySegment<byte>(bytes, start, count).Count(unit => unit >= 0x80);
        bool isConverted = high > 0 && Fits(Utf8) && (Encoding.IsSingleByte || high >= TellingBytes || !Fits(Encoding));
        return isConverted ? new TextDecoder(Utf8, 0) : this;

        bool Fits(Encoding encoding)
        {
            try
            {
                return encoding.GetCharCount(bytes, start, count) >= 0;
            }
            catch (DecoderFallbackException)
            {
                return false;
            }
        }
    }

    /// <summary>Decodes some whole lines, the first of which has the number <paramref name="line"/>.</summary>
    /// <exception cref="IOException">The bytes are not valid text; the message says where.</exception>
    public string Decode(byte[] bytes, int start, int count, long line)
    {
        try
        {
            string text = Encoding.GetString(bytes, start, count);
            int zero = text.IndexOf('\0');
            if (zero >= 0)
            {
                throw new IOException(
                    $"a NUL character {Place(text.Substring(0, zero), line)}; this is no text, or "
                    + "UTF-16 or UTF-32 without a byte order mark; save the file as UTF-8");
            }

            if (Encoding.WebName is "iso-8859-1" or "iso-8859-15" or "windows-1252")
            {
                RefuseLinesOfUtf8(bytes, start, count, line);
            }

            return text;
        }
        catch (DecoderFallbackException e)
        {
            var lenient = (Encoding)Encoding.Clone();
            lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
            string before = lenient.GetString(bytes, start, Math.Max(0, Math.Min(e.Index, count)));
            throw new IOException(
                $"invalid {Encoding.WebName.ToUpperInvariant()} (hex {BitConverter.ToString(e.BytesUnknown ?? [])}) "
                + $"{Place(before, line)}; save the file as UTF-8, or name its encoding in its first line, as in "
                + "'; -*- coding: latin-1 -*-'");
        }
    }

    /// <summary>
    /// Text that is appended to an old file is UTF-8, and would be read as other letters. Its own text hardly ever has
    /// a line in which each such byte is part of a Latin letter's or a dash's or quote's sequence. Comments may.
    /// </summary>
    private void RefuseLinesOfUtf8(byte[] bytes, int start, int count, long firstLine)
    {
        foreach (string line in new UTF8Encoding().GetString(bytes, start, count).Split('\n'))
        {
            var beyondAscii = line.Where(unit => unit >= 0x80).ToList();
            if (beyondAscii.Count > 0 && !line.TrimStart().StartsWith(";", StringComparison.Ordinal)
                && beyondAscii.TrueForAll(unit => unit is < '\u0180' or (>= '\u1E00' and < '\u2100')))
            {
                throw new IOException(
                    $"line {firstLine} is UTF-8 and other lines are {Encoding.WebName.ToUpperInvariant()}, as the file "
                    + "declares; save all of it in one encoding");
            }

            firstLine++;
        }
    }

    private static string Place(string before, long firstLine) =>
        $"at line {firstLine + before.Count(c => c == '\n')}, column {before.Length - before.LastIndexOf('\n')}";

    /// <summary>
    /// White space tells the byte order in any script. The first character will do only without that, since it may be
    /// one such as U+4E00, whose zero is its low byte.
    /// </summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            if ((head[i] == 0 || head[i + 1] == 0) && (char)(head[i] | head[i + 1]) is ' ' or '\n' or '\r')
            {
                return head[i] == 0 ? Utf16BigEndian : Utf16;
            }
        }

        return head switch
        {
            [0, not 0, ..] => Utf16BigEndian,
            [not 0, 0, ..] => Utf16,
            _ => null,
        };
    }
}
