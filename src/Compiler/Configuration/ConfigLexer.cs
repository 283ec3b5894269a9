using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Configuration;

internal enum ConfigTokenKind
{
    Word,
    String,
    Keyword,
    Define,
    FullStop,
    EndOfFile,
}

internal sealed record ConfigToken(ConfigTokenKind Kind, string Text, SourceText Source)
{
    public SourceLocation Location => Source.Location;

    public bool Is(string keyword) =>
        Kind == ConfigTokenKind.Keyword && string.Equals(Text, keyword, StringComparison.OrdinalIgnoreCase);
}

/// <summary>
/// Splits a config into tokens. TDL's lexer will not do: paths stand here without quotes, so a dot is a full stop only
/// at the end of a word.
/// </summary>
internal sealed class ConfigLexer(SourceText source, DiagnosticBag diagnostics)
{
    private readonly string _text = source.Text;
    private readonly int _end = source.End;
    private SourceText _token = source;
    private int _index = source.Start;

    public ConfigToken Next()
    {
        SkipSpaceAndComments();
        _token = _token.From(_index);
        if (_index == _end)
        {
            return Take(ConfigTokenKind.EndOfFile);
        }

        if (At(":="))
        {
            _index += 2;
            return Take(ConfigTokenKind.Define);
        }

        if (At("\""))
        {
            return ReadString();
        }

        if (AtFullStop())
        {
            _index++;
            return Take(ConfigTokenKind.FullStop);
        }

        bool isKeyword = At(":");
        do
        {
            _index++;
        }
        while (!EndsWord(_index) && !AtFullStop() && !At(":=") && !At("\"") && !(isKeyword && (At(":") || At("."))));
        return Take(isKeyword ? ConfigTokenKind.Keyword : ConfigTokenKind.Word);
    }

    /// <summary>Goes on from an index that is not before the start of the last token.</summary>
    public void Seek(int index) => _index = index;

    private ConfigToken Take(ConfigTokenKind kind)
    {
        SourceText token = _token with { End = _index };
        return new ConfigToken(kind, token.ToString(), token);
    }

    private bool At(string text) => At(text, _index);

    private bool At(string text, int index) => string.CompareOrdinal(_text, index, text, 0, text.Length) == 0;

    private bool EndsWord(int index) =>
        index == _end || TdlCharStream.IsSpace(_text[index]) || _text[index] == ';' || At("#|", index);

    private bool AtFullStop() =>
        At(".") && (EndsWord(_index + 1) || At(":", _index + 1) || At("\"", Math.Max(_index - 1, 0)));

    private ConfigToken ReadString()
    {
        // Backslashes are left alone, since they separate folders on Windows.
        int end = _text.IndexOfAny(['"', '\n'], _index + 1);
        bool isClosed = end >= 0 && _text[end] == '"';
        end = end < 0 ? _end : end;
        string value = _text.Substring(_index + 1, end - _index - 1);
        _index = isClosed ? end + 1 : end;
        if (!isClosed)
        {
            diagnostics.Report(DiagnosticRules.Unclosed, _token.Location, "", "This string has no closing '\"'.");
            value = value.TrimEnd();
            if (value.EndsWith(".", StringComparison.Ordinal))
            {
                value = value.Substring(0, value.Length - 1);
                _index = _token.Start + 1 + value.Length;
            }
        }

        return new ConfigToken(ConfigTokenKind.String, value, _token with { End = _index });
    }

    private void SkipSpaceAndComments()
    {
        while (_index < _end && EndsWord(_index))
        {
            if (At("#|"))
            {
                SkipBlockComment();
            }
            else if (At(";"))
            {
                _index = _text.IndexOf('\n', _index) is var end and >= 0 ? end : _end;
            }
            else
            {
                _index++;
            }
        }
    }

    private void SkipBlockComment()
    {
        int start = _index;
        int depth = 0;
        do
        {
            int change = At("#|") ? 1 : At("|#") ? -1 : 0;
            depth += change;
            _index += change == 0 ? 1 : 2;
        }
        while (depth > 0 && _index < _end);

        if (depth > 0)
        {
            SourceLocation location = _token.From(start).Location;
            diagnostics.Report(DiagnosticRules.Unclosed, location, "", "This comment has no closing '|#'.");
        }
    }
}
