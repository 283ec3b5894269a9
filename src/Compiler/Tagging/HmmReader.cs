using System.Globalization;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tables;
using GrammarGen.Tagging;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tagging;

/// <summary>Reads the text form of ACE's tagger model: tags, words and states, each after their count.</summary>
internal sealed class HmmReader(IEnumerator<SourceText> lines, SourceLocation start)
{
    /// <summary>The transitions take room for every three tags.</summary>
    private const int MaxTags = 128;

    private const string BoundaryTag = ".";
    private const double LargestLogarithm = 1000;

    private readonly TaggerTable _model = new();
    private SourceLocation _location = start;
    private string[] _fields = [];
    private string _form = "";

    /// <summary>Null after an error. Only the first is reported, as it puts all later counts in doubt.</summary>
    public static TaggerTable? Read(SourceText source, DiagnosticBag diagnostics)
    {
        using var lines = source.Lines().GetEnumerator();
        var reader = new HmmReader(lines, source.Location);
        try
        {
            reader.ReadTags();
            reader.ReadWords();
            reader.ReadStates();
            return reader.Advance()
                ? throw new FormatException("The model goes on after its last state.")
                : reader._model;
        }
        catch (FormatException exception)
        {
            diagnostics.Report(
                DiagnosticRules.BadTaggerModel, reader._location, source.Location.File, exception.Message);
            return null;
        }
    }

    private void ReadTags()
    {
        Expect("tags COUNT");
        var heading = _location;
        var names = new string[Number(1, MaxTags + 1)];
        _model.Priors = new int[names.Length];
        for (var tag = 0; tag < names.Length; tag++)
        {
            Expect("NUMBER TAG COUNT LOGARITHM");
            if (Number(0, names.Length) != tag)
            {
                throw new FormatException($"Expected the tag with the number {tag}.");
            }

            names[tag] = _fields[1];
            _model.Priors[tag] = Score(3);
        }

        _model.Tags = StringTable.Of(names);
        _model.Boundary = _model.Tags.IndexOf(BoundaryTag);
        if (_model.Boundary < 0)
        {
            _location = heading;
            throw new FormatException($"The model lacks the tag '{BoundaryTag}', which stands before every sentence.");
        }
    }

    private void ReadWords()
    {
        Expect("words COUNT");
        List<string> keys = [];
        HashSet<string> seen = [];
        List<int> rowOfWord = [];
        List<int[]> rows = [];
        Dictionary<string, int> rowOfText = [];
        for (var left = Number(1, int.MaxValue); left > 0; left--)
        {
            Expect("NUMBER \"WORD\" COUNT LINES");
            var key = _fields[1] is ['"', .., '"'] and var quoted
                ? WordKeys.Of(quoted.Substring(1, quoted.Length - 2))
                : throw Unexpected();
            var row = ReadDistribution(Number(3, _model.Tags.Count + 1));
            if (row.Length == 0 || !seen.Add(key))
            {
                continue;
            }

            var text = string.Join(" ", row);
            if (!rowOfText.TryGetValue(text, out var number))
            {
                number = rowOfText[text] = rows.Count;
                rows.Add(row);
            }

            keys.Add(key);
            rowOfWord.Add(number);
        }

        _model.Words = StringTable.Of(keys);
        _model.DistributionOfWord = [.. rowOfWord];
        _model.Distributions = Rows.Of(rows);
    }

    private int[] ReadDistribution(int count)
    {
        var scores = new (int Tag, int Score)[count];
        for (var i = 0; i < count; i++)
        {
            Expect("> NUMBER TAG LOGARITHM");
            scores[i] = (Tag(1), Score(3));
        }

        Array.Sort(scores);
        return [.. scores.SelectMany(pair => (int[])[pair.Tag, pair.Score])];
    }

    // A state is a tag and the one before it; its lines are the tags before those two.
    private void ReadStates()
    {
        var tags = _model.Tags.Count;
        _model.Transitions = [.. Enumerable.Repeat(TaggerTable.Unseen, tags * tags * tags)];
        Expect("hmm states COUNT");
        for (var states = Number(2, (tags * tags) + 1); states > 0; states--)
        {
            Expect("state NUMBER NUMBER LINES");
            var (third, second) = (Tag(1), Tag(2));
            for (var left = Number(3, tags + 1); left > 0; left--)
            {
                Expect("> NUMBER LOGARITHM");
                _model.Transitions[_model.TransitionIndex(Tag(1), second, third)] = Score(2);
            }
        }
    }

    private static bool IsCodingLine(SourceText line) => line.Location.Line <= 2 && EmacsCoding.IsLine(line.ToString());

    private bool Advance()
    {
        while (lines.MoveNext())
        {
            _fields = lines.Current.Normal().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (_fields.Length > 0 && !IsCodingLine(lines.Current))
            {
                _location = lines.Current.Location;
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the next line, which must have the fields of a form. Upper case stands for a value.</summary>
    private void Expect(string form)
    {
        _form = form;
        if (!Advance())
        {
            throw new FormatException($"The model ends here, but its counts call for a line of the form '{form}'.");
        }

        var parts = form.Split(' ');
        if (parts.Length != _fields.Length
            || parts.Where((part, i) => part[0] is '>' or >= 'a' && part != _fields[i]).Any())
        {
            throw Unexpected();
        }
    }

    private FormatException Unexpected() => new($"Expected a line of the form '{_form}'.");

    private int Tag(int field) => Number(field, _model.Tags.Count);

    private int Number(int field, int limit) =>
        int.TryParse(_fields[field], NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < limit
            ? number
            : throw new FormatException($"Expected a whole number below {limit}, but found '{_fields[field]}'.");

    private int Score(int field) =>
        double.TryParse(_fields[field], NumberStyles.Float, CultureInfo.InvariantCulture, out var logarithm)
        && Math.Abs(logarithm) <= LargestLogarithm
            ? TaggerTable.Score(logarithm)
            : throw new FormatException($"Expected the logarithm of a probability, but found '{_fields[field]}'.");
}
