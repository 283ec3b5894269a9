using System.Globalization;
using GrammarGen.Compiler.Collections;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Ltig;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Ltig;

/// <summary>Reads what <see cref="LtigWriter"/> writes, and checks that it is a tree insertion grammar.</summary>
internal sealed class LtigReader
{
    private readonly HashSet<Anchored> _seen = [];
    private LtigCounts? _counts;
    private string[] _fields = [];
    private int _statements;
    private bool _hasStart, _hasEnded;

    private LtigCounts Counts => _counts!;

    /// <summary>Null after the first fault, which is reported.</summary>
    public static LtigCounts? Read(SourceText file, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var reader = new LtigReader();
        var location = file.Location;
        try
        {
            foreach (var line in file.Lines())
            {
                cancellation.ThrowIfCancellationRequested();
                location = line.Location;
                reader._fields = line.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
                if (reader._fields is [not [';', ..], ..])
                {
                    reader.ReadStatement();
                }
            }

            Require(reader._statements > 0, "The file is empty; 'grammargen ltig train' writes a model.");
            Require(reader._hasEnded, "The file is cut short: its last line is not 'end'.");
            Require(reader._hasStart, "No tree starts a derivation.");
            return reader._counts;
        }
        catch (FormatException fault)
        {
            diagnostics.Report(DiagnosticRules.BadLtig, location, location.File, fault.Message);
            return null;
        }
    }

    private static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new FormatException(fault);
        }
    }

    private static void Define<T>(Interner<T> all, T item)
        where T : notnull => Require(all.Items.Count == all.Add(item), "This line repeats an earlier one.");

    private void ReadStatement()
    {
        Require(!_hasEnded, "There is more after 'end'.");
        switch (_statements++, _fields[0], _fields.Length)
        {
            case (0, "ltig", 2):
                Require(
                    Number(1, 0, int.MaxValue) == LtigWriter.Version,
                    $"The file has version {_fields[1]} of .ltig, and this GrammarGen reads {LtigWriter.Version}.");
                break;
            case (0, _, _):
                throw new FormatException(
                    "This is no model from 'grammargen ltig train': it does not begin with 'ltig' and a version.");
            case (1, _, _):
                Require(_fields is ["anchors", _, "rare", _], "Expected a line such as 'anchors lexical rare 1'.");
                _counts = new LtigCounts((AnchorKind)OneOf(1, LtigCounts.KindNames, 0), Number(3, 0, int.MaxValue));
                break;
            case (_, "tree", var length) when length % 2 == 1:
                Define(Counts.Templates, ReadTemplate());
                break;
            case (_, "link", 4):
                var operation = (Operation)OneOf(1, LtigWriter.Operations, 1);
                Define(Counts.Links, new Link(operation, (Side)OneOf(2, LtigWriter.Sides, 1), Name(3)));
                break;
            case (_, "word", 4):
                Define(Counts.Lexemes, new Lexeme(Name(1), Name(2), Name(3)));
                break;
            case (_, "seen", 6):
                _seen.Add(Tree(2));
                Counts.Occurrences.Add(new Occurrence(Tree(2), Neighbour(4), Neighbour(5)), Count());
                break;
            case (_, "start", 4) or (_, "stop", 7) or (_, "attach", 10):
                Counts.Choices.Add(_fields.Length == 4 ? ReadStart() : ReadChoice(), Count());
                break;
            default:
                _hasEnded = _fields is ["end"];
                Require(_hasEnded, $"There is no statement '{_fields[0]}' with {_fields.Length - 1} fields.");
                break;
        }
    }

    private Template ReadTemplate()
    {
        Require(_fields.Length / 2 <= TreeExtractor.MaxDepth, $"A tree has more than {TreeExtractor.MaxDepth} levels.");
        List<SpineNode> spine = [];
        for (var at = 1; at < _fields.Length; at += 2)
        {
            var shape = _fields[at + 1];
            var node = shape.Length <= Template.MaxSize ? SpineNode.Read(Name(at), shape) : null;
            spine.Add(node ?? throw new FormatException($"'{shape}' is no row of daughters, such as '!^' or '^*'."));
        }

        var template = new Template(spine);
        Require(template.Spine.All(node => !node.Label.Contains('\n')), "A label has several lines.");
        Require(template.IsTig, "The tree wraps around its foot, or has several feet.");
        return template;
    }

    private Choice ReadStart()
    {
        Require(
            Counts.Templates.Items[Seen(2).Template].AuxiliarySide == Side.None,
            "An auxiliary tree starts a derivation.");
        _hasStart = true;
        return new Choice(null, 0, 0, Ending.Word, 0, Seen(2));
    }

    private Choice ReadChoice()
    {
        var host = Counts.Templates.Items[Seen(2).Template];
        var links = Counts.Links.Items;
        var choice = new Choice(
            Host: Seen(2),
            Site: Number(4, 0, host.Sites.Count - 1),
            Previous: Number(5, 0, links.Count - 1),
            Ending: (Ending)OneOf(6, LtigWriter.Endings, 0),
            Link: 0,
            Tree: null);
        if (_fields[0] == "stop")
        {
            Require(host.Sites[choice.Site].Operation != Operation.Substitution, "A substitution node is left empty.");
            return choice;
        }

        choice = choice with { Link = Number(7, 1, links.Count - 1), Tree = Seen(8) };
        Require(
            host.Accepts(choice.Site, links[choice.Link], Counts.Templates.Items[Seen(8).Template]),
            "That tree cannot attach at that site by that link.");
        return choice;
    }

    private Anchored Tree(int at) =>
        new(Number(at, 1, Counts.Lexemes.Items.Count) - 1, Number(at + 1, 1, Counts.Templates.Items.Count) - 1);

    private Anchored Seen(int at)
    {
        var tree = Tree(at);
        return _seen.Contains(tree)
            ? tree
            : throw new FormatException($"No line 'seen' has given word {_fields[at]} the tree {_fields[at + 1]}.");
    }

    /// <summary>The file counts words from 1, and has 0 for the end of the sentence.</summary>
    private int Neighbour(int at) => Number(at, 0, Counts.Lexemes.Items.Count) - 1;

    private int Count() => Number(1, 1, int.MaxValue);

    private int Number(int at, int least, int most)
    {
        var isNumber = int.TryParse(_fields[at], NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= least && number <= most
            ? number
            : throw BadField(at, $"a number from {least} to {most}.");
    }

    private int OneOf(int at, string[] names, int first)
    {
        var index = Array.IndexOf(names, _fields[at], first);
        return index >= 0 ? index : throw BadField(at, $"one of: {string.Join(" ", names.Skip(first))}");
    }

    private FormatException BadField(int at, string wanted) =>
        new($"Field {at} is '{_fields[at]}', and should be {wanted}");

    private string Name(int at)
    {
        var parts = _fields[at].Split('%');
        for (var i = 1; i < parts.Length; i++)
        {
            var digits = parts[i].Length >= 4 ? parts[i].Substring(0, 4) : "";
            if (!ushort.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code))
            {
                throw new FormatException($"In '{_fields[at]}', a % lacks its four hexadecimal digits.");
            }

            parts[i] = (char)code + parts[i].Substring(4);
        }

        return NormalForm.Of(string.Concat(parts));
    }
}
