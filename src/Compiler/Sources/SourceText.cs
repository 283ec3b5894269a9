using GrammarGen.Text;

namespace GrammarGen.Compiler.Sources;

/// <summary>A stretch of a file.</summary>
/// <param name="Location">Where the stretch starts.</param>
/// <param name="Text">The whole file.</param>
/// <param name="Start">The index of the stretch's first character.</param>
/// <param name="End">The index after its last character.</param>
internal readonly record struct SourceText(SourceLocation Location, string Text, int Start, int End)
{
    /// <summary>A whole file, without its byte order mark.</summary>
    public static SourceText Of(string path, string text) =>
        new(new SourceLocation(path, 1, 1), text, text.Length > 0 && text[0] == '\uFEFF' ? 1 : 0, text.Length);

    /// <summary>The part of this stretch from an index on.</summary>
    public SourceText From(int index)
    {
        int line = Location.Line;
        int lineStart = Start - (Location.Column - 1);
        for (int i = Start; (i = Text.IndexOf('\n', i, index - i) + 1) > 0; line++)
        {
            lineStart = i;
        }

        return new SourceText(new SourceLocation(Location.File, line, index - lineStart + 1), Text, index, End);
    }

    /// <summary>The lines, without their line ends.</summary>
    public IEnumerable<SourceText> Lines()
    {
        SourceLocation location = Location;
        for (int start = Start; start < End; location = new SourceLocation(location.File, location.Line + 1, 1))
        {
            int end = Text.IndexOf('\n', start, End - start) is var found and >= 0 ? found : End;
            yield return new SourceText(location, Text, start, end > start && Text[end - 1] == '\r' ? end - 1 : end);
            start = end + 1;
        }
    }

    /// <summary>The words of a line in normal form, up to the semicolon that starts its comment.</summary>
    public string[] Words()
    {
        int end = Text.IndexOf(';', Start, End - Start) is var comment and >= 0 ? comment : End;

        // Files that were joined have byte order marks in their middle.
        string[] words = Text.Substring(Start, end - Start).Replace('\uFEFF', ' ')
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(words, word => NormalForm.Of(word));
    }

    /// <summary>The text in normal form, whose indices are no longer those of the file.</summary>
    public string Normal() => NormalForm.Of(ToString());

    public override string ToString() => Text.Substring(Start, End - Start);
}
