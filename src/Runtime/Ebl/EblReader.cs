using System.Globalization;
using GrammarGen.Tables;
using GrammarGen.Tag;
using GrammarGen.Text;

namespace GrammarGen.Ebl;

/// <summary>Reads the .ebl format.</summary>
internal sealed class EblReader
{
    private const int HeaderLines = 2;

    private readonly TagTables _tables;
    private readonly EblNames _names;
    private readonly List<TransducerState> _states = [];
    private readonly List<int> _wordless = [];
    private readonly List<FrequentWord> _words = [];

    // An arc may lead to a later state, so targets are checked at the end.
    private (int State, int Line) _highestTarget;
    private int _line;
    private bool _hasEnded;

    private EblReader(TagTables tables) => (_tables, _names) = (tables, new EblNames(tables));

    /// <param name="text">With LF as its line end.</param>
    /// <param name="tables">The grammar that it is for.</param>
    /// <exception cref="EblException">It is damaged, or for another grammar.</exception>
    public static Transducer Read(string text, TagTables tables) => new EblReader(tables).Read(text);

    private Transducer Read(string text)
    {
        var statements = 0;
        foreach (var line in text.TrimStart('\uFEFF').Split('\n'))
        {
            _line++;
            var fields = line.Split(';')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length == 0)
            {
                continue;
            }

            if (statements < HeaderLines)
            {
                CheckHeader(fields, statements);
            }
            else
            {
                Add(fields);
            }

            statements++;
        }

        Require(_hasEnded && _states.Count > 0, "the file is cut short: it has no state, or no line 'end'");
        if (_highestTarget.State >= _states.Count)
        {
            throw new EblException(_highestTarget.Line, $"there is no state {_highestTarget.State}");
        }

        return Transducer.Of(_states, [.. _wordless], _words);
    }

    private void CheckHeader(string[] fields, int statement)
    {
        switch (statement, fields)
        {
            case (0, ["ebl", EblWriter.Version]):
                break;
            case (0, ["ebl", var version]):
                throw Fault($"the file has version {version} of .ebl, and this GrammarGen reads {EblWriter.Version}");
            case (1, ["grammar", var hash]) when hash == _tables.Hash:
                break;
            case (1, ["grammar", _]):
                throw Stale("it was trained on another grammar, or the grammar has changed");
            default:
                throw Fault($"a .ebl file starts with the lines 'ebl {EblWriter.Version}' and 'grammar HASH'");
        }
    }

    private void Add(string[] fields)
    {
        Require(!_hasEnded, "there is text after 'end'");

        // Once there are states, a line of seven fields is an arc, even if its tag is spelt like a keyword.
        var isBeforeStates = _states.Count == 0;
        switch (fields)
        {
            case ["tree", var name, "=", _, ..] when isBeforeStates && _tables.Typed is not null:
                _names.DefineTree(Unescape(name), string.Join(" ", fields.Skip(3)));
                break;
            case ["family", var name, "=", ..] when isBeforeStates && _tables.Typed is not null:
                _names.DefineFamily(Unescape(name), fields.Skip(3).Select(Unescape));
                break;
            case ["wordless", var name]:
                _wordless.Add(Find(_tables.Trees.Names, name));
                break;
            case ["word", var word, ..] when isBeforeStates:
                _words.Add(new FrequentWord(Unescape(word), Trees(fields.Skip(2)), []));
                break;
            case ["rarely", ..] when isBeforeStates && _words.Count > 0:
                _words[_words.Count - 1] = _words[_words.Count - 1] with { Rare = Trees(fields.Skip(1)) };
                break;
            case ["state", _] or ["state", _, "final"]:
                Require(Number(fields[1]) == _states.Count, $"state {_states.Count} is due");
                _states.Add(new TransducerState(IsFinal: fields.Length > 2, []));
                break;
            case [var tag, var role, var tree, var headTag, var headTree, var number, var target] when !isBeforeStates:
                AddArc(Tuple(tag, role, tree, headTag, headTree, number), Number(target));
                break;
            case ["end"]:
                _hasEnded = true;
                break;
            default:
                throw Fault("expected 'state N', an arc of seven fields, or 'end'");
        }
    }

    private void AddArc(EblTuple tuple, int target)
    {
        _states[_states.Count - 1].Arcs.Add((tuple, target));
        if (target > _highestTarget.State)
        {
            _highestTarget = (target, _line);
        }
    }

    private int[] Trees(IEnumerable<string> names) => [.. names.Select(name => Find(_tables.Trees.Names, name))];

    private EblTuple Tuple(string tag, string roleName, string tree, string headTag, string headTree, string number)
    {
        var role = Role(roleName);
        var head = Head(_tables.Trees.Names, headTree);

        // An ordinal has a sign, and an address has none.
        var isAddress = number[0] is not ('+' or '-');
        return new EblTuple(
            role,
            Find(Transducer.TagsOf(_tables, role), tag),
            Find(_tables.Trees.Names, tree),
            Head(Transducer.TagsOf(_tables, WordRole.Anchor), headTag),
            head,
            isAddress ? 0 : Ordinal(number),
            isAddress ? Site(head, number) : -1);
    }

    private WordRole Role(string name)
    {
        var role = Array.IndexOf(EblWriter.Roles, name);
        return role >= 0
            ? (WordRole)role
            : throw Fault($"'{name}' is no role; expected {string.Join(", ", EblWriter.Roles)}");
    }

    private int Ordinal(string text) => text switch
    {
        "-" => 0,
        ['-', ..] => -Number(text.Substring(1)),
        _ => Number(text.Substring(1)),
    };

    private int Site(int head, string address)
    {
        var nodes = head < 0 ? 0 : _tables.Trees.All[head].NodeCount;
        for (var node = 0; node < nodes; node++)
        {
            if (_tables.Trees.Address(head, node) == address)
            {
                return node;
            }
        }

        throw Fault($"the head's tree has no address {address}");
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

    private void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw Fault(fault);
        }
    }

    private EblException Fault(string message) => new(_line, message);

    private EblException Stale(string reason) =>
        new(_line, $"the transducer is stale: {reason}; run 'grammargen ebl train' again", isStale: true);
}
