using System.Globalization;
using System.Text;
using GrammarGen.Text;

namespace GrammarGen.ChartMapping;

/// <summary>
/// Reads a token lattice in the YY format, where a token is
/// <c>(id, from, to, [&lt;start:end&gt;,] path+, "form" ["surface"], ipos, "rule"+ [, ("tag" probability)+])</c>.
/// Paths, surface and rules are passed over, as ACE passes over them.
/// </summary>
internal sealed class YyReader
{
    private readonly string _text;
    private int _at;

    private YyReader(string text) => _text = text;

    /// <summary>The tokens, with the vertices that the text gives them.</summary>
    /// <exception cref="ParseLimitException">The text is malformed.</exception>
    public static LatticeToken[] Read(string text)
    {
        var reader = new YyReader(text);
        List<LatticeToken> tokens = [];
        while (reader.Peek() >= 0)
        {
            tokens.Add(reader.ReadToken());
        }

        return [.. tokens];
    }

    private LatticeToken ReadToken()
    {
        Expect('(');
        var id = Integer("the token's id", ',');
        var from = Integer("the start vertex", ',');
        var place = _at;
        var to = Integer("the end vertex", ',');
        if (to <= from)
        {
            _at = place;
            throw Malformed($"an end vertex above {from}");
        }

        var (start, end) = (-1, -1);
        if (Take('<'))
        {
            (start, end) = (Integer("the first character", ':'), Integer("the last character", '>'));
            Expect(',');
        }

        do
        {
            Integer("a path's number");
        }
        while (Peek() is >= '0' and <= '9');

        Expect(',');
        var form = Strings();
        Expect(',');
        Integer("the position of inflection", ',');
        Strings();
        return new LatticeToken(id, from, to, new Token(form, start, end), Tags());
    }

    private PosTag[] Tags()
    {
        List<PosTag> tags = [];
        if (Take(','))
        {
            while (Peek() == '"')
            {
                tags.Add(new PosTag(String(), Probability()));
            }
        }

        Expect(')');
        return [.. tags];
    }

    /// <summary>The first of one or more strings.</summary>
    private string Strings()
    {
        var first = String();
        while (Peek() == '"')
        {
            String();
        }

        return first;
    }

    private string String()
    {
        Expect('"');
        var value = new StringBuilder();
        for (; _at < _text.Length && _text[_at] != '"'; _at++)
        {
            if (_text[_at] == '\\' && _at + 1 < _text.Length)
            {
                _at++;
            }

            value.Append(_text[_at]);
        }

        Expect('"');
        return NormalForm.Of(value.ToString());
    }

    private int Integer(string what, char? next = null)
    {
        var digits = NumberAhead();
        if (!int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value))
        {
            throw Malformed(what);
        }

        _at += digits.Length;
        if (next is { } separator)
        {
            Expect(separator);
        }

        return value;
    }

    private double Probability()
    {
        var digits = NumberAhead();
        if (!double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            throw Malformed("the tag's probability");
        }

        _at += digits.Length;
        return value;
    }

    private string NumberAhead()
    {
        Peek();
        var end = _at;
        while (end < _text.Length && _text[end] is (>= '0' and <= '9') or '+' or '-' or '.' or 'e' or 'E')
        {
            end++;
        }

        return _text.Substring(_at, end - _at);
    }

    /// <summary>Moves past white space. The next character, or -1 at the end.</summary>
    private int Peek()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at < _text.Length ? _text[_at] : -1;
    }

    private bool Take(char expected)
    {
        if (Peek() != expected)
        {
            return false;
        }

        _at++;
        return true;
    }

    private void Expect(char expected)
    {
        if (!Take(expected))
        {
            throw Malformed($"'{expected}'");
        }
    }

    private ParseLimitException Malformed(string expected)
    {
        var found = Peek() < 0 ? "the end" : $"'{_text.Substring(_at, Math.Min(12, _text.Length - _at))}'";
        return new ParseLimitException(
            ParseError.MalformedInput,
            $"malformed YY input at character {_at + 1}: expected {expected}, found {found}");
    }
}
