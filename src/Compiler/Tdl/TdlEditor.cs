using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>New text for the definition or the name that starts at a place. Its lines end in LF.</summary>
internal sealed record TdlEdit(SourceLocation Location, bool IsDefinition, string Text)
{
    public static TdlEdit Delete(Definition definition) => new(definition.Location, IsDefinition: true, "");
}

/// <summary>New text for a range of characters.</summary>
internal readonly record struct TextChange(int Start, int End, string Text);

/// <summary>Finds the characters that edits touch, in a file with any line ends. All else stays as it is.</summary>
internal sealed class TdlEditor
{
    private readonly string _text;
    private readonly string _newLine;
    private readonly List<int> _lineStarts;

    public TdlEditor(string text)
    {
        _text = text;
        _newLine = NewLineOf(text);
        _lineStarts = [SourceText.Of("", text).Start];
        for (var i = 0; (i = text.IndexOf(LineEnd, i) + 1) > 0;)
        {
            _lineStarts.Add(i);
        }
    }

    private char LineEnd => _newLine[_newLine.Length - 1];

    /// <summary>The changes, ascending and disjoint. A line that deletions leave blank goes with them.</summary>
    public List<TextChange> Apply(IEnumerable<TdlEdit> edits)
    {
        List<TextChange> changes = [];
        foreach (var change in edits.Distinct().Select(Locate).OrderBy(change => change.Start))
        {
            if (change.Text == "" && changes is [.., { Text: "" } last] && SkipBlanks(last.End) == change.Start)
            {
                changes[changes.Count - 1] = last with { End = change.End };
            }
            else
            {
                changes.Add(change);
            }
        }

        return changes.ConvertAll(change => change.Text == "" ? WithItsLine(change) : change);
    }

    private static string NewLineOf(string text)
    {
        var feed = text.IndexOf('\n');
        if (feed < 0)
        {
            return text.Contains("\r") ? "\r" : "\n";
        }

        return feed > 0 && text[feed - 1] == '\r' ? "\r\n" : "\n";
    }

    private TextChange Locate(TdlEdit edit)
    {
        var start = _lineStarts[edit.Location.Line - 1] + edit.Location.Column - 1;
        var lexer = new TdlLexer(new SourceText(edit.Location, _text, start, _text.Length));
        var token = lexer.Next();

        // A definition ends at the first dot outside brackets; one inside is a path's or a list's.
        var depth = 0;
        while (edit.IsDefinition && token.Type != TdlLexer.Eof && (depth > 0 || token.Type != TdlLexer.DOT))
        {
            depth += token.Type switch
            {
                TdlLexer.AVM_OPEN or TdlLexer.LIST_OPEN or TdlLexer.DIFF_LIST_OPEN => 1,
                TdlLexer.AVM_CLOSE or TdlLexer.LIST_CLOSE or TdlLexer.DIFF_LIST_CLOSE => -1,
                _ => 0,
            };
            token = lexer.Next();
        }

        return new TextChange(start, token.StopIndex + 1, edit.Text.Replace("\n", _newLine));
    }

    private TextChange WithItsLine(TextChange deletion)
    {
        var (start, end) = (deletion.Start, SkipBlanks(deletion.End));
        while (start > _lineStarts[0] && _text[start - 1] is ' ' or '\t')
        {
            start--;
        }

        end += LineEnd == '\n' && string.CompareOrdinal(_text, end, "\r\n", 0, 2) == 0 ? 1 : 0;
        var startsLine = start == _lineStarts[0] || _text[start - 1] == LineEnd;
        return startsLine && (end == _text.Length || _text[end] == LineEnd)
            ? new TextChange(start, Math.Min(end + 1, _text.Length), "")
            : deletion;
    }

    private int SkipBlanks(int index)
    {
        while (index < _text.Length && _text[index] is ' ' or '\t')
        {
            index++;
        }

        return index;
    }
}
