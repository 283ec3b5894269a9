using System.Text;

namespace GrammarGen.Host.Profiles;

/// <summary>Cuts a bracketed format into delimiters, quoted strings and symbols, and skips white space.</summary>
internal sealed class Scanner(string text, string delimiters)
{
    private const char End = '\0';

    private int _position;

    /// <summary>The next character that is not white space.</summary>
    public char Peek()
    {
        while (_position < text.Length && char.IsWhiteSpace(text[_position]))
        {
            _position++;
        }

        return _position < text.Length ? text[_position] : End;
    }

    public bool Accept(char delimiter)
    {
        bool found = Peek() == delimiter;
        _position += found ? 1 : 0;
        return found;
    }

    public void Expect(char delimiter)
    {
        if (!Accept(delimiter))
        {
            throw Expected($"'{delimiter}'");
        }
    }

    public void ExpectEnd()
    {
        Peek();
        if (_position < text.Length)
        {
            throw Expected("the end of the text");
        }
    }

    /// <summary>Reads up to white space or a delimiter, but over <paramref name="allowed"/>.</summary>
    public string Symbol(string what, char allowed = End)
    {
        Peek();
        int start = _position;
        while (_position < text.Length && (text[_position] == allowed || !EndsSymbol(text[_position])))
        {
            _position++;
        }

        return _position > start ? text[start.._position] : throw Expected(what);
    }

    public string Quoted()
    {
        Expect('"');
        var value = new StringBuilder();
        for (; _position < text.Length && text[_position] != '"'; _position++)
        {
            _position += text[_position] == '\\' && _position + 1 < text.Length ? 1 : 0;
            value.Append(text[_position]);
        }

        Expect('"');
        return value.ToString();
    }

    public string QuotedOrSymbol(string what, char allowed = End) => Peek() == '"' ? Quoted() : Symbol(what, allowed);

    public FormatException Expected(string what) =>
        Error($"expected {what}, found {(Peek() == End ? "the end of the text" : $"'{Peek()}'")}");

    public FormatException Error(string problem) => new($"{problem} at character {_position + 1}");

    private bool EndsSymbol(char c) => c == '"' || char.IsWhiteSpace(c) || delimiters.Contains(c);
}
