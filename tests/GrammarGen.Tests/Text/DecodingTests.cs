using System.Text;
using GrammarGen.Host.Parsing;
using GrammarGen.Text;

namespace GrammarGen.Tests.Text;

public class DecodingTests
{
    // In UTF-16, the bytes of U+0A05 and U+0100 together look like a line feed.
    private const string Sample = "café\r\n\u0100\u0A05\u0100\n\nend";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Unicode_is_recognised_in_files_and_streams(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample)];
        string expected = Sample.Replace("\r", "", StringComparison.Ordinal);

        Assert.Equal(expected, TextDecoder.DecodeFile(bytes));
        Assert.Equal(expected.Split('\n'), Lines(new MemoryStream(bytes)).Select(line => line.Text));
        Assert.Equal(expected.Split('\n'), Lines(new Trickle(bytes)).Select(line => line.Text));
    }

    [Theory]
    [InlineData("utf-16", "一 犬\n猫")]
    [InlineData("utf-16BE", "一 犬\n猫")]
    [InlineData("utf-16", "кот\nспит")]
    public void UTF_16_without_a_mark_is_recognised_in_any_script(string name, string text)
    {
        byte[] bytes = Encoding.GetEncoding(name).GetBytes(text);

        Assert.Equal(text, TextDecoder.DecodeFile(bytes));
        Assert.Equal(text.Split('\n'), Lines(new MemoryStream(bytes)).Select(line => line.Text));
    }

    [Fact]
    public void A_coding_line_is_no_sentence_and_keeps_its_number() => Assert.Equal(
        [new(2, "é"), new(3, "-*- coding: latin-1 -*-")],
        Lines(new Trickle(Encoding.Latin1.GetBytes("; -*- coding: latin-1 -*-\né\n-*- coding: latin-1 -*-"))));

    [Fact]
    public void UTF_8_that_was_added_to_a_file_of_Latin_1_is_refused_with_its_line()
    {
        byte[] old = Encoding.Latin1.GetBytes("; -*- coding: latin-1 -*-\n«MAÇÃ» CAFÉ\u00A0!\n");

        var fault = Assert.Throws<IOException>(() => TextDecoder.DecodeFile([.. old, .. "; é\ncafé\n"u8]));

        Assert.StartsWith("line 4 is UTF-8", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("japanese-shift-jis", new byte[] { 0x8C, 0xA2 }, "犬")]
    [InlineData("chinese-big5", new byte[] { 0xA4, 0xFC }, "犬")]
    [InlineData("latin-3", new byte[] { 0xE6 }, "ĉ")]
    [InlineData("mac-roman-mac", new byte[] { 0x8E }, "é")]
    public void An_encoding_may_have_its_name_in_Emacs(string name, byte[] bytes, string text) => Assert.EndsWith(
        $"\n{text}",
        TextDecoder.DecodeFile([.. Encoding.ASCII.GetBytes($"; -*- coding: {name} -*-\n"), .. bytes]),
        StringComparison.Ordinal);

    [Fact]
    public void Joined_files_may_each_have_a_mark() =>
        Assert.Equal([new(1, "a"), new(2, "b")], Lines(new MemoryStream("\uFEFFa\n\uFEFFb"u8.ToArray())));

    [Theory]
    [InlineData("a\rb\r\rc", "a\nb\n\nc")]
    [InlineData("a\rb\nc", "a\rb\nc")]
    public void A_carriage_return_ends_a_line_only_where_no_line_feed_does(string text, string expected)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);

        Assert.Equal(expected, TextDecoder.DecodeFile(bytes));
        Assert.Equal(expected.Split('\n'), Lines(new Trickle(bytes)).Select(line => line.Text));
    }

    [Theory]
    [InlineData(";;; -*- Mode: TDL; Coding: latin-1 -*-\n", "é", "é")]
    [InlineData(";\n; -*- coding: iso-8859-7-unix -*-\n", "á", "α")]
    [InlineData("; -*- coding: euc-jp -*-\n", "¸¤", "犬")]
    [InlineData("; -*- coding: euc-jp -*-\n", "\u00C7\u00AD", "猫")]
    [InlineData("; -*- coding: euc-jp -*-\n", "\u00E7\u008A\u00AC", "犬")]
    public void A_coding_line_names_the_encoding(string head, string latin1, string text) =>
        Assert.Equal(head + text, TextDecoder.DecodeFile(Encoding.Latin1.GetBytes(head + latin1)));

    [Theory]
    [InlineData("<?xml version=\"1.0\" encoding=\"ISO-8859-1\" standalone=\"no\" ?>\n", "caf\u00E9", "caf\u00E9")]
    [InlineData("<?xml version='1.0' encoding = 'windows-1251'?>", "\u00E4\u00E0", "\u0434\u0430")]
    [InlineData("<?xml version='1.0'?><a b='' encoding='latin-1'/>", "caf\u00C3\u00A9", "caf\u00E9")]
    public void XML_is_in_the_encoding_that_its_declaration_names(string head, string latin1, string text) =>
        Assert.Equal(head + text, TextDecoder.DecodeFile(Encoding.Latin1.GetBytes(head + latin1)));

    [Theory]
    [InlineData("one\ncafé au lait", "invalid UTF-8 (hex E9) at line 2, column 4")]
    [InlineData("a\0\0\0\n\0\0\0", "a NUL character at line 1, column 2")]
    [InlineData("; -*- coding: klingon -*-", "the file declares an unknown encoding, 'klingon'")]
    public void What_cannot_be_decoded_is_an_error(string latin1, string message) => Assert.StartsWith(
        message,
        Assert.Throws<IOException>(() => TextDecoder.DecodeFile(Encoding.Latin1.GetBytes(latin1))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_bad_line_of_a_stream_does_not_spoil_the_others()
    {
        var lines = Lines(new MemoryStream(
            Encoding.Latin1.GetBytes($"a\né\n{new string('x', 3 * SentenceReader.MaxLineBytes)}\nb\n")));

        Assert.Equal(["a", "", "", "b"], lines.Select(line => line.Text));
        Assert.Contains("at line 2, column 1", lines[1].Error, StringComparison.Ordinal);
        Assert.Equal("the line is longer than 1 MB", lines[2].Error);
    }

    private static List<Sentence> Lines(Stream stream)
    {
        var reader = new SentenceReader(stream, "test");
        List<Sentence> lines = [];
        while (reader.Read() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..1]);
    }
}
