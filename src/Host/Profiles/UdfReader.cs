using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace GrammarGen.Host.Profiles;

/// <summary>Reads UDF, without a root node or the marks of UDX. Of a token it keeps the tag alone.</summary>
internal sealed partial class UdfReader
{
    private readonly Scanner _scanner;

    private UdfReader(string text) => _scanner = new Scanner(text, "()");

    /// <exception cref="FormatException">The text is not one derivation.</exception>
    public static Derivation Read(string text) => new UdfReader(text).ReadTop();

    /// <summary>The ERG keeps the tagger's choice in +TAG, and other grammars as the first of +TAGS.</summary>
    [GeneratedRegex("""\+TAG(?:S [^ ]+ \[ FIRST)? (?:#\d+=)?"([^"]+)["]""")]
    private static partial Regex TagOfToken();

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
        string? tag = null;
        do
        {
            _scanner.Expect('(');
            if (daughters.Count == 0 && (forms.Count > 0 || _scanner.Peek() == '"'))
            {
                forms.Add(ReadTerminal(ref tag));
            }
            else
            {
                daughters.Add(ReadNode(_scanner.Symbol("a node's id")));
            }
        }
        while (!_scanner.Accept(')'));

        return forms.Count > 0
            ? new Derivation(id, name, score, start, end, string.Join(' ', forms)) { Tag = tag }
            : new Derivation(id, name, score, start, end, daughters);
    }

    private string ReadTerminal(ref string? tag)
    {
        string form = _scanner.Quoted();
        while (!_scanner.Accept(')'))
        {
            string token = _scanner.QuotedOrSymbol("a token or ')'");
            tag ??= TagOfToken().Match(token) is { Success: true } match ? match.Groups[1].Value : null;
        }

        return form;
    }

    private T Number<T>(string text)
        where T : struct, IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw _scanner.Error($"'{text}' is not a number");
}
