using System.Globalization;
using GrammarGen.Text;

namespace GrammarGen.Conllu;

/// <summary>
/// Gathers lines of CoNLL-U into sentences. It is given one line at a time, so it serves a stream as well as a text.
/// A fault spoils only the sentence that it is in.
/// </summary>
internal sealed class ConlluReader
{
    /// <summary>Bounds the memory for input that has no empty lines.</summary>
    public const int MaxWords = 10_000;

    private const int Columns = 10;

    private readonly List<(long Line, ConlluWord Word)> _words = [];
    private (long Line, string Message)? _fault;
    private string? _id;
    private long _line, _start;

    /// <summary>The sentences of a text whose lines end in LF or CRLF.</summary>
    public static IEnumerable<ConlluSentence> ReadAll(string text)
    {
        var reader = new ConlluReader();
        return text.Split('\n').Append("").Select((line, i) => reader.Add(i + 1, line.TrimEnd('\r')))
            .OfType<ConlluSentence>();
    }

    /// <summary>Whether a line is hardly anything but CoNLL-U: a word line, even a faulty one, or metadata.</summary>
    public static bool IsTelling(string line)
    {
        if (line.StartsWith("#", StringComparison.Ordinal))
        {
            string comment = NormalForm.Of(line);
            return comment.Split(' ') is ["#", _, "=", ..] || Metadata(comment).Key
                is "sent_id" or "text" or "newdoc" or "newdoc id" or "newpar" or "newpar id" or "global.columns";
        }

        return line.Length > 0 && char.IsDigit(line[0]) && line.Count(c => c == '\t') >= Columns / 2;
    }

    /// <summary>Takes the next line, and gives the sentence that it ends, if any.</summary>
    public ConlluSentence? Add(long number, string line)
    {
        _line = number;
        if (string.IsNullOrWhiteSpace(line))
        {
            return End();
        }

        if (_start == 0)
        {
            _start = _line;
        }

        if (line[0] == '#')
        {
            if (Metadata(line) is ("sent_id", { Length: > 0 } id))
            {
                _id = id;
            }
        }
        else if (_fault is null && AddWord(NormalForm.Of(line).Split('\t')) is { } fault)
        {
            _fault = (_line, fault);
        }

        return null;
    }

    /// <summary>Takes the place of a line that could not be decoded.</summary>
    public void AddUnreadable(long number, string reason) => _fault ??= (number, reason);

    /// <summary>Ends the sentence that is open, if any. The last one needs no empty line.</summary>
    public ConlluSentence? End()
    {
        if (_words.Find(word => word.Word.Head > _words.Count) is (var line, { } stray))
        {
            _fault ??= (line, $"the HEAD is {stray.Head}, but the last word is {_words.Count}");
        }

        ConlluSentence? sentence = null;
        if (_fault is { } fault)
        {
            sentence = new ConlluSentence(fault.Line, _id, [], $"malformed CoNLL-U: {fault.Message}");
        }
        else if (_words.Count > 0)
        {
            sentence = new ConlluSentence(_start, _id, [.. _words.Select(word => word.Word)], null);
        }

        _words.Clear();
        _fault = null;
        _id = null;
        _start = 0;
        return sentence;
    }

    private static (string Key, string Value) Metadata(string comment) => comment.IndexOf('=') is > 0 and var sign
        ? (comment.Substring(1, sign - 1).Trim(), comment.Substring(sign + 1).Trim())
        : (comment.Substring(1).Trim(), "");

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string? Given(string field) => field == "_" ? null : field;

    /// <summary>Null, or what is wrong with the line.</summary>
    private string? AddWord(string[] fields)
    {
        if (fields.Length != Columns)
        {
            return $"a word has {Columns} fields with tabs between them, and this line has {fields.Length}";
        }

        // A multiword range or an empty node is no word.
        if (fields[0].Split('-', '.') is [var first, var last] && Number(first) is not null && Number(last) is not null)
        {
            return null;
        }

        var head = Number(fields[6]);
        var fault = FaultOfNextWord(fields, head);
        ConlluWord word = new(fields[1], Given(fields[2]), Given(fields[3]), Given(fields[4]), head, Given(fields[7]));
        _words.Add((_line, word));
        return fault;
    }

    private string? FaultOfNextWord(string[] fields, int? head)
    {
        var due = _words.Count + 1;
        if (Number(fields[0]) != due)
        {
            return $"the ID is '{fields[0]}', where {due} is due";
        }

        var empty = Array.FindIndex(fields, string.IsNullOrWhiteSpace);
        if (empty >= 0)
        {
            return $"field {empty + 1} is empty";
        }

        if (head is null && fields[6] != "_")
        {
            return $"the HEAD is '{fields[6]}', which is no number";
        }

        if (head == due)
        {
            return "the word is its own HEAD";
        }

        return due > MaxWords ? $"the sentence has more than {MaxWords} words" : null;
    }
}
