using System.Text;

namespace GrammarGen.Host.Parsing;

/// <summary>How an answer turned out: the parse, if the line could be read, and the number of readings shown.</summary>
internal readonly record struct AnswerEnd(Sentence Sentence, Outcome? Outcome, long Shown, string? Error)
{
    /// <summary>The readings beyond the format's own limit.</summary>
    public long Hidden { get; init; }

    /// <summary>What to say of them, if there are any.</summary>
    public string? Rest => Hidden > 0 ? $"{Hidden} more not shown; -n sets how many are." : null;
}

/// <summary>The number of readings; if a limit has cut the work short, of those that are known.</summary>
internal readonly record struct ReadingCount(long Count, bool IsCutShort)
{
    public override string ToString() => this switch
    {
        { IsCutShort: false } => Wording.Count(Count, "reading"),
        { Count: 0 } => "unfinished",
        _ => $"at least {Wording.Count(Count, "reading")}",
    };
}

/// <summary>How the answer to a sentence is printed. Threads share a format.</summary>
internal abstract class AnswerFormat<TReading>
{
    public virtual bool ShowsReadings => true;

    /// <summary>If not, nothing is counted, and <see cref="Begin"/> learns only whether there are any.</summary>
    public virtual bool ShowsCount => true;

    /// <summary>Whether an error is a part of the answer. If not, it goes to standard error.</summary>
    public virtual bool ShowsErrors => false;

    /// <summary>The most readings of a sentence that it shows, unless the user gives a number.</summary>
    public virtual int? DefaultLimit => null;

    /// <summary>What stands before all answers.</summary>
    public virtual string Header() => "";

    /// <summary>What stands after them.</summary>
    public virtual string Footer() => "";

    public virtual void Begin(StringBuilder text, string input, ReadingCount readings)
    {
    }

    /// <summary>Adds a reading, numbered from 1: all of it or, if computing it throws, nothing.</summary>
    public virtual void Add(StringBuilder text, Sentence sentence, TReading reading, long number)
    {
    }

    public virtual void End(StringBuilder text, AnswerEnd end) => text.Append('\n');
}

/// <summary>The number of readings, a tab and the sentence.</summary>
internal sealed class CountFormat<TReading> : AnswerFormat<TReading>
{
    public override bool ShowsReadings => false;

    public override void Begin(StringBuilder text, string input, ReadingCount readings) =>
        text.Append(readings.Count).Append('\t').Append(input);
}

/// <summary>One view of each reading, and an empty line after each sentence.</summary>
internal sealed class PlainFormat<TReading>(Func<TReading, object> view) : AnswerFormat<TReading>
{
    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number) =>
        text.Append(view(reading).ToString().AsSpan().TrimEnd()).Append('\n');
}
