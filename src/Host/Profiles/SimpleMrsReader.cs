using System.Globalization;
using GrammarGen.Mrs;
using GrammarGen.Text;

namespace GrammarGen.Host.Profiles;

/// <summary>Reads SimpleMRS, versions 1.0 and 1.1.</summary>
internal sealed class SimpleMrsReader
{
    private readonly Scanner _scanner;
    private readonly Dictionary<string, (MrsVariable Variable, List<KeyValuePair<string, string>> Properties)> _known =
        new(StringComparer.OrdinalIgnoreCase);

    private SimpleMrsReader(string text) => _scanner = new Scanner(text, "[]<>:");

    /// <exception cref="FormatException">The text is not one MRS.</exception>
    public static MrsStructure Read(string text) => new SimpleMrsReader(text).ReadStructure();

    private static int SortLength(string name) => name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1;

    private static bool IsVariable(string name) =>
        SortLength(name) > 0 && int.TryParse(name.AsSpan(SortLength(name)), CultureInfo.InvariantCulture, out _);

    private MrsStructure ReadStructure()
    {
        MrsVariable? top = null, index = null;
        List<Predication> relations = [];
        List<MrsConstraint> hcons = [];
        List<MrsConstraint>? icons = null;
        _scanner.Expect('[');
        ReadSpanAndSurface();
        while (!_scanner.Accept(']'))
        {
            switch (ReadFeature())
            {
                case "TOP" or "LTOP":
                    top = ReadVariable();
                    break;
                case "INDEX":
                    index = ReadVariable();
                    break;
                case "RELS":
                    relations = ReadList(ReadPredication);
                    break;
                case "HCONS":
                    hcons = ReadList(ReadConstraint);
                    break;
                case "ICONS":
                    icons = ReadList(ReadConstraint);
                    break;
                case var other:
                    throw _scanner.Error($"an MRS has no part '{other}'");
            }
        }

        _scanner.ExpectEnd();
        return new MrsStructure(top, index, relations, hcons, icons);
    }

    private List<T> ReadList<T>(Func<T> readItem)
    {
        List<T> items = [];
        _scanner.Expect('<');
        while (!_scanner.Accept('>'))
        {
            items.Add(readItem());
        }

        return items;
    }

    private Predication ReadPredication()
    {
        _scanner.Expect('[');
        bool isQuoted = _scanner.Peek() == '"';
        string predicate = _scanner.QuotedOrSymbol("a predicate", allowed: ':');
        var (from, to) = ReadSpanAndSurface();
        var label = ReadFeature() == "LBL" ? ReadVariable() : throw _scanner.Error("expected LBL");
        List<MrsArgument> arguments = [];
        while (!_scanner.Accept(']'))
        {
            arguments.Add(ReadArgument());
        }

        return new Predication(predicate, isQuoted, label, arguments, from, to);
    }

    private MrsArgument ReadArgument()
    {
        string role = ReadFeature();
        bool isQuoted = _scanner.Peek() == '"';
        string value = _scanner.QuotedOrSymbol("a value");
        return isQuoted || role == "CARG" || !IsVariable(value)
            ? new MrsArgument(role, null, value, isQuoted)
            : new MrsArgument(role, ReadProperties(value), null, false);
    }

    private MrsConstraint ReadConstraint() => new(ReadVariable(), _scanner.Symbol("a relation"), ReadVariable());

    /// <summary>Only a character span is kept; links to vertices, edges or tokens are passed over.</summary>
    private (int From, int To) ReadSpanAndSurface()
    {
        var span = (-1, -1);
        if (_scanner.Accept('<'))
        {
            while (!_scanner.Accept('>'))
            {
                if (_scanner.Symbol("a span", allowed: ':').Split(':') is [var left, var right]
                    && int.TryParse(left, CultureInfo.InvariantCulture, out int from)
                    && int.TryParse(right, CultureInfo.InvariantCulture, out int to))
                {
                    span = (from, to);
                }
            }
        }

        if (_scanner.Peek() == '"')
        {
            _scanner.Quoted();
        }

        return span;
    }

    private string ReadFeature()
    {
        string name = _scanner.Symbol("a feature or ']'");
        _scanner.Expect(':');
        return NormalForm.Of(name).ToUpperInvariant();
    }

    private MrsVariable ReadVariable()
    {
        string name = _scanner.Symbol("a variable");
        return IsVariable(name) ? ReadProperties(name) : throw _scanner.Error($"'{name}' is not a variable");
    }

    private MrsVariable ReadProperties(string name)
    {
        if (!_known.TryGetValue(name, out var entry))
        {
            List<KeyValuePair<string, string>> properties = [];
            int id = int.Parse(name.AsSpan(SortLength(name)), CultureInfo.InvariantCulture);
            _known[name] = entry = (new MrsVariable(name[..SortLength(name)], id, properties), properties);
        }

        if (_scanner.Accept('['))
        {
            _scanner.Symbol("the variable's sort");
            while (!_scanner.Accept(']'))
            {
                entry.Properties.Add(new(ReadFeature(), _scanner.QuotedOrSymbol("a value")));
            }
        }

        return entry.Variable;
    }
}
