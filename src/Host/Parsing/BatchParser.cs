using System.Text;
using GrammarGen.Host.Commands;

namespace GrammarGen.Host.Parsing;

/// <summary>How to parse a stream of sentences. With <paramref name="First"/>, later readings are not sought.</summary>
internal sealed record BatchSettings(AnswerFormat Format, ParseOptions Options, int? First, int Jobs);

/// <summary>Answers each line of a stream. Each worker reads a line, parses it and formats the answer.</summary>
internal sealed class BatchParser(HpsgParser parser, BatchSettings settings)
{
    // Feature structures and derivations are walked recursively. The stack is only reserved, not used.
    private const int StackSize = 256 << 20;
    private const int PartLength = 1 << 15;

    private readonly Lock _inputLock = new();
    private readonly Lock _statisticsLock = new();

    public ParseStatistics Statistics { get; } = new();

    /// <summary>Whether a line could not be read, or the parser broke down on one.</summary>
    public bool HasFailed { get; private set; }

    public void Run(SentenceReader input, Terminal terminal)
    {
        var output = new OrderedOutput(terminal);
        var finished = new TaskCompletionSource();
        int running = settings.Jobs;
        for (int i = 0; i < settings.Jobs; i++)
        {
            new Thread(Work, StackSize) { IsBackground = true }.Start();
        }

        // After a failure the other workers are not waited for: one may be reading input that never comes.
        finished.Task.GetAwaiter().GetResult();

        void Work()
        {
            try
            {
                AnswerAll(input, output);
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

    private void AnswerAll(SentenceReader input, OrderedOutput output)
    {
        var text = new StringBuilder();
        while (Next(input) is { } sentence)
        {
            var end = Answer(sentence, text, output);
            settings.Format.End(text, end);
            bool isSaid = end.Error is null || (settings.Format.ShowsErrors && sentence.Error is null);
            output.Complete(sentence.Line, text, isSaid ? null : $"{input.Name}:{sentence.Line}: {end.Error}");
        }
    }

    private Sentence? Next(SentenceReader input)
    {
        lock (_inputLock)
        {
            return input.Read();
        }
    }

    /// <summary>Writes an answer up to its end.</summary>
    private AnswerEnd Answer(Sentence sentence, StringBuilder text, OrderedOutput output)
    {
        ParseResult? result = null;
        IEnumerable<Reading> readings = [];
        long count = 0, shown = 0;
        string? error = sentence.Error;
        if (error is not null)
        {
            HasFailed = true;
        }

        error ??= Guard(() =>
        {
            result = parser.Parse(sentence.Text, settings.Options);
            var first = settings.First is { } limit ? result.Readings.Leading(limit) : null;
            count = first?.Count
                ?? (settings.Format.ShowsCount ? result.Readings.LongCount : result.Readings.Leading(1).Count);
            readings = first ?? (IEnumerable<Reading>)result.Readings;
        });

        settings.Format.Begin(text, sentence.Text, count);
        if (settings.Format.ShowsReadings)
        {
            error ??= Guard(() => WriteReadings(sentence.Line, readings, text, output, ref shown));
        }

        if (result is not null)
        {
            lock (_statisticsLock)
            {
                Statistics.Add(result.Statistics);
            }
        }

        return new AnswerEnd(result, shown, error ?? result?.Error?.Message);
    }

    private void WriteReadings(
        long line, IEnumerable<Reading> readings, StringBuilder text, OrderedOutput output, ref long shown)
    {
        foreach (var reading in readings)
        {
            settings.Format.Add(text, reading, shown + 1);
            shown++;
            if (text.Length > PartLength)
            {
                output.Write(line, text);
            }
        }
    }

    /// <summary>What goes wrong with one sentence is that sentence's error; what goes wrong with output is not.</summary>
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
        catch (Exception e) when (e is not (IOException or OperationCanceledException))
        {
            HasFailed = true;
            return $"a fault in GrammarGen; please report it with this trace. {e}";
        }
    }
}
