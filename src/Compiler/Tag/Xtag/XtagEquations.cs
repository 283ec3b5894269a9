using GrammarGen.Compiler.Sources;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Reads equations such as <c>NP_0.t:&lt;agr num&gt; = sing/plur</c>, and names of templates, between commas or spaces.
/// </summary>
/// <param name="source">The text.</param>
/// <param name="valueOf">The atoms that a template stands for when it is on the right of an equation.</param>
internal sealed class XtagEquations(SourceText source, Func<string, string[]?>? valueOf = null)
{
    private readonly string _text = source.Text;
    private SourceText _rest = source;
    private int _at = source.Start;

    private char Next => _at < _rest.End ? _text[_at] : '\0';

    /// <exception cref="XtagSyntaxException">An equation is malformed.</exception>
    public Constraint[] Read()
    {
        List<Constraint> constraints = [];
        for (SkipSpace(); _at < _rest.End; SkipSpace())
        {
            if (!Take(','))
            {
                var location = Here();
                constraints.Add(Next is '@' or '#' ? new TemplateUse(location, Word()) : Equation(location));
            }
        }

        return [.. constraints];
    }

    private Constraint Equation(SourceLocation location)
    {
        var left = Path(Next == '<' ? null : Word());
        Expect('=');
        SkipSpace();
        var word = Next == '<' ? null : Word();
        SkipSpace();
        if (word is null || Next == ':')
        {
            return new PathEquation(location, left, Path(word));
        }

        if (word[0] == '@')
        {
            return new ValueEquation(location, left, valueOf?.Invoke(word) ?? throw new XtagSyntaxException(
                location, $"As a value, '{word}' must be an earlier template that gives one feature its value."));
        }

        List<string> atoms = [word];
        while (Take('/'))
        {
            atoms.Add(Word());
        }

        return new ValueEquation(location, left, [.. atoms]);
    }

    /// <summary>A node without a side means its top.</summary>
    private FeaturePath Path(string? node)
    {
        var side = node is null || node.EndsWith(".b", StringComparison.OrdinalIgnoreCase) ? Side.Bottom : Side.Top;
        if (node is not null)
        {
            var hasSide = side == Side.Bottom || node.EndsWith(".t", StringComparison.OrdinalIgnoreCase);
            node = hasSide ? node.Substring(0, node.Length - 2) : node;
            Expect(':');
        }

        Expect('<');
        List<string> features = [];
        do
        {
            features.Add(Word(features.Count == 0 ? "a feature" : "a feature or '>'"));
        }
        while (!Take('>'));
        return new FeaturePath(node, side, [.. features]);
    }

    private string Word(string expected = "a name")
    {
        SkipSpace();
        var start = _at;
        while (!char.IsWhiteSpace(Next) && Next is not ('\0' or '<' or '>' or '=' or ':' or ',' or '/' or ';'))
        {
            _at++;
        }

        return _at > start ? NormalForm.Of(_text.Substring(start, _at - start)) : throw Fault(expected);
    }

    private void Expect(char symbol)
    {
        if (!Take(symbol))
        {
            throw Fault($"'{symbol}'");
        }
    }

    private bool Take(char symbol)
    {
        SkipSpace();
        var isThere = Next == symbol;
        _at += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSpace()
    {
        for (var isComment = false; _at < _rest.End; _at++)
        {
            isComment = Next == ';' || (isComment && Next != '\n');
            if (!isComment && !char.IsWhiteSpace(Next))
            {
                return;
            }
        }
    }

    private XtagSyntaxException Fault(string expected) =>
        new(Here(), $"Expected {expected} in this equation, but {(_at < _rest.End ? $"found '{Next}'" : "it ends")}.");

    private SourceLocation Here() => (_rest = _rest.From(_at)).Location;
}
