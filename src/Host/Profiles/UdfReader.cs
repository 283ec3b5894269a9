using System.Globalization;
using System.Runtime.CompilerServices;

namespace GrammarGen.Host.Profiles;

/// <summary>Reads a derivation in UDF. A root node, token structures and the marks of UDX are passed over.</summary>
internal sealed class UdfReader
{
    private readonly Scanner _scanner;

    private UdfReader(string text) => _scanner = new Scanner(text, "()");

    /// <exception cref="FormatException">The text is not one derivation.</exception>
    public static Derivation Read(string text) => new UdfReader(text).ReadTop();

    private Derivation ReadTop()
    {
        _scanner.Expect('(');
        string first = _scanner.Symbol("a root or a node's id");
        bool hasRoot = _scanner.Accept('(');
        var derivation = ReadNode(hasRoot ? _scanner.Symbol("a node's id") : first);
        if (hasRoot)
        {
            _scanner.Expect(')');
        }

        _scanner.ExpectEnd();
        return derivation;
    }

    private Derivation ReadNode(string idText)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw _scanner.Error("the derivation is nested too deeply");
        }

        int id = Number<int>(idText);
        string name = _scanner.QuotedOrSymbol("a name").TrimStart('^').Split('@')[0];
        double score = Number<double>(_scanner.Symbol("a score"));
        int start = Number<int>(_scanner.Symbol("a start position"));
        int end = Number<int>(_scanner.Symbol("an end position"));
        List<Derivation> daughters = [];
        List<string> forms = [];
        do
        {
            _scanner.Expect('(');
            if (daughters.Count == 0 && (forms.Count > 0 || _scanner.Peek() == '"'))
            {
                forms.Add(ReadTerminal());
            }
            else
            {
                daughters.Add(ReadNode(_scanner.Symbol("a node's id")));
            }
        }
        while (!_scanner.Accept(')'));

        return forms.Count > 0
            ? new Derivation(id, name, score, start, end, string.Join(' ', forms))
            : new Derivation(id, name, score, start, end, daughters);
    }

    private string ReadTerminal()
    {
        string form = _scanner.Quoted();
        while (!_scanner.Accept(')'))
        {
            _scanner.QuotedOrSymbol("a token or ')'");
        }

        return form;
    }

    private T Number<T>(string text)
        where T : struct, IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw _scanner.Error($"'{text}' is not a number");
}
