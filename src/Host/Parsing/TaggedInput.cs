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
        if (!(_isConllu ??= Recognize()))
        {
            return NextLine();
        }

        while (NextLine() is { } line)
        {
            if (line.Error is not null)
            {
                _reader.AddUnreadable(line.Error);
            }
            else if (_reader.Add(line.Text) is { } block)
            {
                return SentenceOf(block);
            }
        }

        return _reader.End() is { } last ? SentenceOf(last) : null;
    }

    private static Sentence SentenceOf(ConlluSentence block) =>
        new(block.Line, block.Text, block.Error) { Conllu = block };

    private Sentence? NextLine() => _ahead.TryDequeue(out var line) ? line : lines.Read();

    private bool Recognize()
    {
        while (_ahead.Count < MaxLinesAhead && lines.Read() is { } line)
        {
            _ahead.Enqueue(line);
            if (ConlluReader.IsTelling(line.Text))
            {
                return true;
            }

            if (!mayReadAhead || line.Text is not ("" or ['#', ..]))
            {
                break;
            }
        }

        return false;
    }
}
