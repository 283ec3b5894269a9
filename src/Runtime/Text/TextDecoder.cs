using System.Text;

namespace GrammarGen.Text;

/// <summary>
/// Turns the bytes of a grammar or sentence file into text. The encoding is that of a byte order mark, else UTF-16 if
/// the file starts like it, else the one that it declares, else UTF-8. Invalid bytes are never replaced.
/// </summary>
internal sealed class TextDecoder
{
    /// <summary>A coding line is looked for within this many bytes.</summary>
    public const int HeadLength = 1024;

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
        var decoder = Detect(bytes);
        return WithLineFeeds(decoder.Decode(bytes, decoder.MarkLength, bytes.Length - decoder.MarkLength, 1));
    }

    /// <summary>A lone CR ends a line only in a file that has no LF, as the old Mac OS wrote them.</summary>
    public static string WithLineFeeds(string text) =>
        text.Contains('\n') ? text.Replace("\r\n", "\n") : text.Replace('\r', '\n');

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

        if (head.Length >= 2 && (head[0] == 0) != (head[1] == 0))
        {
            return new TextDecoder(head[0] == 0 ? Utf16BigEndian : Utf16, 0);
        }

        string start = Encoding.ASCII.GetString(head.Slice(0, Math.Min(head.Length, HeadLength)).ToArray());
        return new TextDecoder(Declared(start) is { } name ? EmacsCoding.Resolve(name) : Utf8, 0);
    }

    /// <summary>The encoding that an XML declaration or an Emacs <c>coding:</c> line names, in lower case.</summary>
    public static string? Declared(string head)
    {
        string[] parts = head.StartsWith("<?xml", StringComparison.Ordinal) ? head.Split('>')[0].Split('"', '\'') : [];
        int name = Array.FindIndex(parts, part => part.Replace('=', ' ').Trim() == "encoding") + 1;
        return name > 0 && name < parts.Length ? parts[name].ToLowerInvariant() : EmacsCoding.Find(head);
    }

    /// <summary>Decodes some whole lines, the first of which has the number <paramref name="line"/>.</summary>
    /// <exception cref="IOException">The bytes are not valid text; the message says where.</exception>
    public string Decode(byte[] bytes, int start, int count, long line)
    {
        try
        {
            return Encoding.GetString(bytes, start, count);
        }
        catch (DecoderFallbackException e)
        {
            var lenient = (Encoding)Encoding.Clone();
            lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
            string[] lines = lenient.GetString(bytes, start, Math.Max(0, Math.Min(e.Index, count))).Split('\n');
            throw new IOException(
                $"invalid {Encoding.WebName.ToUpperInvariant()} (hex {BitConverter.ToString(e.BytesUnknown ?? [])}) "
                + $"at line {line + lines.Length - 1}, column {lines[lines.Length - 1].Length + 1}; save the file as "
                + "UTF-8, or name its encoding in its first line, as in '; -*- coding: latin-1 -*-'");
        }
    }
}
