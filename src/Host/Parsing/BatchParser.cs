using System.Text;
using GrammarGen.Host.Commands;
using GrammarGen.Host.Screens;

namespace GrammarGen.Host.Parsing;

/// <summary>How to parse a stream of sentences. With <paramref name="First"/>, later readings are not sought.</summary>
internal sealed record BatchSettings(ParseOptions Options, int? First, int Jobs);

internal interface IBatchParser
{
    ParseStatistics Statistics { get; }

    /// <summary>Whether a sentence could not be read, or the parser broke down on one.</summary>
    bool HasFailed { get; }

    void Run(ISentenceSource input, Terminal terminal);
}

/// <summary>Answers each sentence of a stream. Each worker reads one, parses it and formats the answer.</summary>
internal sealed class BatchParser<TReading>(
    Func<Sentence, ParseOptions, Outcome<TReading>> parse, AnswerFormat<TReading> format, BatchSettings settings)
    : IBatchParser
{
    // Feature structures and derivations are walked recursively. The stack is only reserved, not used.
    private const int StackSize = 256 << 20;
    private const int PartLength = 1 << 15;

    private readonly Lock _inputLock = new();
    private readonly Lock _statisticsLock = new();
    private long _sentences;

    public ParseStatistics Statistics { get; } = new();

    public bool HasFailed { get; private set; }

    public void Run(ISentenceSource input, Terminal terminal)
    {
        terminal.Output.Write(format.Header());
        using var progress = terminal.Begin($"Parsing {input.Name}");
        var output = new OrderedOutput(terminal);
        var finished = new TaskCompletionSource();
        int running = settings.Jobs;
        for (int i = 0; i < settings.Jobs; i++)
        {
            new Thread(Work, StackSize) { IsBackground = true }.Start();
        }

        // After a failure the other workers are not waited for: one may be reading input that never comes.
        finished.Task.GetAwaiter().GetResult();
        terminal.Output.Write(format.Footer());

        void Work()
        {
            try
            {
                AnswerAll(input, output, progress);
                if (Interlocked.Decrement(ref running) == 0)
                {
                    finished.SetResult();
                }
            }
            catch (Exception e)
            {
                finished.TrySetException(e);
                output.Abort();
            }
        }
    }

    /// <summary>A message may quote the input, and goes to a terminal.</summary>
    private static string Printable(string message) =>
        string.Join('\n', message.Split('\n').Select(Columns.Printable));

    private void AnswerAll(ISentenceSource input, OrderedOutput output, Progress progress)
    {
        var text = new StringBuilder();
        while (Next(input, progress) is var (turn, sentence))
        {
            var end = Answer(turn, sentence, text, output);
            format.End(text, end);
            bool isSaid = end.Error is null || (format.ShowsErrors && sentence.Error is null);
            output.Complete(turn, text, isSaid ? null : $"{input.Name}:{sentence.Line}: {Printable(end.Error!)}");
            progress.Advance();
        }
    }

    private (long Turn, Sentence Sentence)? Next(ISentenceSource input, Progress progress)
    {
        lock (_inputLock)
        {
            return progress.WaitFor(input.Read) is { } sentence ? (++_sentences, sentence) : null;
        }
    }

    /// <summary>Writes an answer up to its end.</summary>
    private AnswerEnd Answer(long turn, Sentence sentence, StringBuilder text, OrderedOutput output)
    {
        Outcome<TReading>? result = null;
        IEnumerable<TReading> readings = [];
        long count = 0, shown = 0;
        string? error = sentence.Error;
        if (error is not null)
        {
            HasFailed = true;
        }

        error ??= Guard(() =>
        {
            result = parse(sentence, settings.Options);
            (readings, count) = Choose(result);
        });

        // If there may be more than a picture shows, and counting them passes a limit, those are shown all the same.
        string? countError = null;
        if (settings.First is null && count == format.DefaultLimit)
        {
            countError = Guard(() => count = result!.Count());
        }

        bool isCutShort = (error ?? countError) is not null
            || result?.Error is { Kind: not ParseErrorKind.UnknownWord };
        format.Begin(text, sentence.Text, new ReadingCount(count, isCutShort));
        if (format.ShowsReadings)
        {
            error ??= Guard(() => WriteReadings(turn, sentence, readings, text, output, ref shown));
        }

        if (result is not null)
        {
            lock (_statisticsLock)
            {
                Statistics.Add(result.Statistics);
            }
        }

        return new AnswerEnd(sentence, result, shown, error ?? countError ?? result?.Error?.Message)
        {
            Hidden = shown == format.DefaultLimit ? count - shown : 0,
        };
    }

    private (IEnumerable<TReading> Readings, long Count) Choose(Outcome<TReading> result)
    {
        if ((settings.First ?? format.DefaultLimit) is not { } limit)
        {
            return (result.Readings, format.ShowsCount ? result.Count() : result.Readings.Leading(1).Count);
        }

        var first = result.Readings.Leading(limit);
        return (first, first.Count);
    }

    private void WriteReadings(
        long turn,
        Sentence sentence,
        IEnumerable<TReading> readings,
        StringBuilder text,
        OrderedOutput output,
        ref long shown)
    {
        foreach (var reading in readings)
        {
            format.Add(text, sentence, reading, shown + 1);
            shown++;
            if (text.Length > PartLength)
            {
                output.Write(turn, text);
            }
        }
    }

    /// <summary>
    /// What goes wrong with one sentence is that sentence's error; what goes wrong with output is not.
    /// </summary>
    private string? Guard(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (ParseLimitException e)
        {
            return e.Error.Message;
        }
        catch (OutOfMemoryException e)
        {
            return new ParseLimitException(e).Message;
        }
        catch (Exception e) when (e is not (IOException or OperationCanceledException) && Shortage.Of(e) is null)
        {
            HasFailed = true;
            return $"a fault in GrammarGen; please report it with this trace. {e}";
        }
    }
}
