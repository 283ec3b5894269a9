using GrammarGen.Conllu;

namespace GrammarGen.Host.Parsing;

/// <summary>Sentences from lines that are text or CoNLL-U.</summary>
/// <param name="lines">The input.</param>
/// <param name="isConllu">Null if the first lines are to tell.</param>
/// <param name="mayReadAhead">Whether no one waits for an answer to a line before sending the next.</param>
internal sealed class TaggedInput(SentenceReader lines, bool? isConllu, bool mayReadAhead) : ISentenceSource
{
    private const int MaxLinesAhead = 1000;

    private readonly Queue<Sentence> _ahead = new();
    private readonly ConlluReader _reader = new();
    private bool? _isConllu = isConllu;

    public string Name => lines.Name;

    public Sentence? Read()
    {
        if ((_isConllu ??= Recognize()) != true)
        {
            return NextLine();
        }

        while (NextLine() is { } line)
        {
            if (line.Error is not null)
            {
                _reader.AddUnreadable(line.Line, line.Error);
            }
            else if (_reader.Add(line.Line, line.Text) is { } block)
            {
                return SentenceOf(block);
            }
        }

        return _reader.End() is { } last ? SentenceOf(last) : null;
    }

    private static Sentence SentenceOf(ConlluSentence block) =>
        new(block.Line, block.Text, block.Error) { Conllu = block };

    private Sentence? NextLine() => _ahead.TryDequeue(out var line) ? line : lines.Read();

    /// <summary>Null after a blank line or a comment whose answer cannot wait; the next line may still tell.</summary>
    private bool? Recognize()
    {
        while (_ahead.Count < MaxLinesAhead && lines.Read() is { } line)
        {
            _ahead.Enqueue(line);
            if (ConlluReader.IsTelling(line.Text))
            {
                return true;
            }

            if (line.Text.Trim() is not ("" or ['#', ..]))
            {
                break;
            }

            if (!mayReadAhead)
            {
                return null;
            }
        }

        return false;
    }
}
