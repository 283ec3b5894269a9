using System.Globalization;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Ebl;

/// <summary>A .ebl file cannot be used.</summary>
internal sealed class EblException(int line, string message, bool isStale = false) : Exception(message)
{
    public int Line => line;

    /// <summary>Whether the file is sound, and for another state of the grammar.</summary>
    public bool IsStale => isStale;
}

/// <summary>Reads the .ebl format.</summary>
internal sealed class EblReader
{
    private readonly TagTables _tables;
    private readonly EblNames _names;
    private readonly List<(bool IsFinal, List<(EblTuple, int)> Arcs)> _states = [];
    private readonly List<int> _wordless = [];
    private readonly List<WordTrees> _usual = [];
    private (int State, int Line) _highestTarget;
    private int _line;

    private EblReader(TagTables tables) => (_tables, _names) = (tables, new EblNames(tables));

    /// <param name="text">With LF as its line end.</param>
    /// <param name="tables">The grammar that it is for.</param>
    /// <exception cref="EblException">It is damaged, or for another grammar.</exception>
    public static Transducer Read(string text, TagTables tables) => new EblReader(tables).Read(text);

    /// <summary>A transducer from each state's arcs, in any order.</summary>
    public static Transducer Assemble(
        List<(bool IsFinal, List<(EblTuple Tuple, int Target)> Arcs)> states, int[] wordless, List<WordTrees> usual)
    {
        EblTuple[] tuples = [.. states.SelectMany(state => state.Arcs).Select(arc => arc.Tuple).Distinct()
            .OrderBy(t => (t.Input, t.Tree, t.Role, t.HeadTree, t.HeadTag, t.Ordinal, t.Site))];
        var numbers = Enumerable.Range(0, tuples.Length).ToDictionary(number => tuples[number]);
        var total = 0;
        return new Transducer
        {
            Tuples = tuples,
            Arcs = [.. states.SelectMany(state => state.Arcs.Select(a => new Arc(numbers[a.Tuple], a.Target))
                .OrderBy(a => a.Tuple))],
            FirstArc = [0, .. states.Select(state => total += state.Arcs.Count)],
            IsFinal = [.. states.Select(state => state.IsFinal)],
            Wordless = wordless,
            FrequentWords = StringTable.Of(usual.ConvertAll(word => word.Word)),
            UsualTrees = Rows.Of(usual.Select(word => word.Usual)),
            RareTrees = Rows.Of(usual.Select(word => word.Rare)),
        };
    }

    private Transducer Read(string text)
    {
        var (statements, hasEnded) = (0, false);
        foreach (var line in text.TrimStart('\uFEFF').Split('\n'))
        {
            _line++;
            if (line.Split(';')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words)
            {
                hasEnded = hasEnded ? throw Fault("there is text after 'end'") : Add(words, statements++);
            }
        }

        return !hasEnded || _states.Count == 0 ? throw Fault("the file is cut short: it has no state, or no line 'end'")
            : _highestTarget.State >= _states.Count
            ? throw new EblException(_highestTarget.Line, $"there is no state {_highestTarget.State}")
            : Assemble(_states, [.. _wordless], _usual);
    }

    /// <summary>True at the end.</summary>
    private bool Add(string[] words, int statement)
    {
        switch (words)
        {
            case ["ebl", var version] when statement == 0:
                return version == EblWriter.Version
                    ? false
                    : throw Fault(
                        $"the file has version {version} of .ebl, and this GrammarGen reads {EblWriter.Version}");
            case ["grammar", var hash] when statement == 1:
                return hash == _tables.Hash
                    ? false
                    : throw Stale("it was trained on another grammar, or the grammar has changed");
            case var _ when statement < 2:
                throw Fault($"a .ebl file starts with the lines 'ebl {EblWriter.Version}' and 'grammar HASH'");
            case ["tree", var name, "=", _, ..] when _states.Count == 0 && _tables.Typed is not null:
                _names.DefineTree(Unescape(name), string.Join(" ", words.Skip(3)));
                return false;
            case ["family", var name, "=", ..] when _states.Count == 0 && _tables.Typed is not null:
                _names.DefineFamily(Unescape(name), words.Skip(3).Select(Unescape));
                return false;
            case ["wordless", var name]:
                _wordless.Add(Find(_tables.Trees.Names, name));
                return false;
            case ["word", var word, ..] when _states.Count == 0:
                _usual.Add(new(Unescape(word), Trees(words.Skip(2)), []));
                return false;
            case ["rarely", ..] when _states.Count == 0 && _usual.Count > 0:
                _usual[_usual.Count - 1] = _usual[_usual.Count - 1] with { Rare = Trees(words.Skip(1)) };
                return false;
            case ["state", _] or ["state", _, "final"]:
                _states.Add(Number(words[1]) == _states.Count
                    ? (words.Length > 2, [])
                    : throw Fault($"state {_states.Count} is due"));
                return false;
            case [var tag, var role, var tree, var headTag, var headTree, var number, var target]
                when _states.Count > 0:
                _states[_states.Count - 1].Arcs.Add(
                    (Tuple(tag, role, tree, headTag, headTree, number), Number(target)));
                _highestTarget = Number(target) > _highestTarget.State ? (Number(target), _line) : _highestTarget;
                return false;
            default:
                return words is ["end"] ? true : throw Fault("expected 'state N', an arc of seven fields, or 'end'");
        }
    }

    private int[] Trees(IEnumerable<string> names) => [.. names.Select(name => Find(_tables.Trees.Names, name))];

    private EblTuple Tuple(string tag, string roleName, string tree, string headTag, string headTree, string number)
    {
        var role = Array.IndexOf(EblWriter.Roles, roleName) is >= 0 and var known
            ? (WordRole)known
            : throw Fault($"'{roleName}' is no role; expected {string.Join(", ", EblWriter.Roles)}");
        var head = Head(_tables.Trees.Names, headTree);
        var isAddress = number[0] is not ('+' or '-');
        var site = !isAddress || head < 0 ? -1 : Enumerable.Range(0, _tables.Trees.All[head].NodeCount)
            .Where(node => _tables.Trees.Address(head, node) == number).DefaultIfEmpty(-1).First();
        return new EblTuple(
            role,
            Find(Transducer.TagsOf(_tables, role), tag),
            Find(_tables.Trees.Names, tree),
            Head(Transducer.TagsOf(_tables, WordRole.Anchor), headTag),
            head,
            isAddress || number == "-" ? 0 : (number[0] == '-' ? -1 : 1) * Number(number.Substring(1)),
            isAddress && site < 0 ? throw Fault($"the head's tree has no address {number}") : site);
    }

    private static string Unescape(string name) => name == "%" ? "" : NormalForm.Of(Uri.UnescapeDataString(name));

    private int Head(StringTable names, string name) => name switch
    {
        "-" => EblTuple.NoHead,
        "*" => EblTuple.AnyHead,
        _ => Find(names, name),
    };

    private int Find(StringTable names, string name) =>
        _names.Find(names, Unescape(name)) is >= 0 and var number
            ? number
            : throw Stale($"the grammar has no tree or tag '{name}'");

    private int Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fault($"'{text}' is no number");

    private EblException Fault(string message) => new(_line, message);

    private EblException Stale(string reason) =>
        new(_line, $"the transducer is stale: {reason}; run 'grammargen ebl train' again", isStale: true);
}
