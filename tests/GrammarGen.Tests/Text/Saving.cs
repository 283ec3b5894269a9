using System.Text;

namespace GrammarGen.Tests.Text;

/// <summary>A way in which editors and systems save a text: from a file's name and text to its bytes.</summary>
internal sealed record Saving(Func<string, string, byte[]> Save)
{
    public static readonly Dictionary<string, Saving> All = new()
    {
        ["UTF-8 with a mark"] = Encoded(Encoding.UTF8, "\uFEFF"),
        ["UTF-16 with a mark"] = Encoded(Encoding.Unicode, "\uFEFF"),
        ["UTF-16BE without a mark"] = Encoded(Encoding.BigEndianUnicode, ""),
        ["CRLF"] = Edited(text => text.ReplaceLineEndings("\r\n")),
        ["no last newline"] = Edited(text => text.TrimEnd('\n')),
        ["blank lines"] = new((name, text) => Encoding.UTF8.GetBytes(
            $"\n{(name.EndsWith(".conllu", StringComparison.Ordinal) ? text : text.Replace("\n", "\n \n"))}\n\n")),
        ["decomposed"] = Edited(text => text.Replace("é", "e\u0301").Replace("É", "E\u0301")),
        ["no-break spaces"] = Edited(text => text.Replace(' ', '\u00A0')),
        ["Latin-1"] = Declared("latin-1", Encoding.Latin1),
        ["EUC-JP"] = Declared("euc-jp", CodePagesEncodingProvider.Instance.GetEncoding("euc-jp")!) with
        {
            HasAccents = false,
        },
        ["UTF-8 that still says Latin-1"] = Declared("latin-1", Encoding.UTF8),
    };

    /// <summary>If not, all files of a sample have a Cyrillic letter in place of é.</summary>
    public bool HasAccents { get; init; } = true;

    public string Spell(string text) => HasAccents ? text : text.Replace('é', 'я').Replace('É', 'Я');

    private static Saving Encoded(Encoding encoding, string mark) => new((_, text) => encoding.GetBytes(mark + text));

    private static Saving Edited(Func<string, string> edit) => new((_, text) => Encoding.UTF8.GetBytes(edit(text)));

    private static Saving Declared(string coding, Encoding encoding) => new((name, text) => encoding.GetBytes(
        Path.GetExtension(name) switch
        {
            ".xml" => $"<?xml version=\"1.0\" encoding=\"{coding}\"?>\n{text}",
            ".conllu" or ".txt" or "" => $"# -*- coding: {coding} -*-\n{text}",
            _ => $";;; -*- mode: text; coding: {coding} -*-\n{text}",
        }));
}
