using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads lists, strings and symbols. Nothing is evaluated, and a reader macro is just a symbol.</summary>
internal sealed class LispReader(SourceText source)
{
    public const int MaxDepth = 300;

    private readonly string _text = source.Text;
    private SourceText _rest = source;
    private int _at = source.Start;

    /// <exception cref="XtagSyntaxException">A bracket or a quote has no partner.</exception>
    public static Lisp[] Read(SourceText source) => new LispReader(source).Items(null, 0);

    private Lisp[] Items(SourceLocation? opened, int depth)
    {
        List<Lisp> items = [];
        while (SkipSpace() && _text[_at] != ')')
        {
            items.Add(_text[_at] switch { '(' => List(depth), '"' => String(), _ => Symbol() });
        }

        var isAtBracket = _at < _rest.End;
        if (isAtBracket && opened is null)
        {
            throw new XtagSyntaxException(Here().Location, "This bracket closes nothing.");
        }

        if (!isAtBracket && opened is { } unclosed)
        {
            throw new XtagSyntaxException(unclosed, "This bracket is not closed.");
        }

        _at++;
        return [.. items];
    }

    private Lisp List(int depth)
    {
        var start = Here();
        _at++;
        return depth < MaxDepth
            ? new Lisp(LispKind.List, start with { End = _at }, Items(start.Location, depth + 1))
            : throw new XtagSyntaxException(start.Location, $"Brackets nest over {MaxDepth} deep.");
    }

    private Lisp String()
    {
        var quote = Here().Location;
        _at++;
        var start = Here();
        while (_at < start.End && _text[_at] != '"')
        {
            _at += _text[_at] == '\\' ? 2 : 1;
        }

        return _at < start.End
            ? new Lisp(LispKind.String, start with { End = _at++ }, [])
            : throw new XtagSyntaxException(quote, "This string is not closed.");
    }

    private Lisp Symbol()
    {
        var start = Here();
        while (_at < start.End && !char.IsWhiteSpace(_text[_at]) && _text[_at] is not ('(' or ')' or '"' or ';'))
        {
            _at++;
        }

        return new Lisp(LispKind.Symbol, start with { End = _at }, []);
    }

    private bool SkipSpace()
    {
        for (var isComment = false; _at < _rest.End; _at++)
        {
            isComment = _text[_at] == ';' || (isComment && _text[_at] != '\n');
            if (!isComment && !char.IsWhiteSpace(_text[_at]))
            {
                return true;
            }
        }

        return false;
    }

    private SourceText Here() => _rest = _rest.From(_at);
}
