using System.Text;
using GrammarGen.Host.Semantics;

namespace GrammarGen.Host.Parsing;

/// <summary>How an answer turned out: the parse, if the line could be read, and the number of readings shown.</summary>
internal readonly record struct AnswerEnd(ParseResult? Result, long Shown, string? Error);

/// <summary>How the answer to a sentence is printed. A format has no state, so threads share it.</summary>
internal abstract class AnswerFormat
{
    public virtual bool ShowsReadings => true;

    /// <summary>If not, nothing is counted, and <see cref="Begin"/> learns only whether there are any.</summary>
    public virtual bool ShowsCount => true;

    /// <summary>Whether an error is a part of the answer. If not, it goes to standard error.</summary>
    public virtual bool ShowsErrors => false;

    public static AnswerFormat Named(string name, bool onlyCounts) => name switch
    {
        "json" => new JsonFormat(onlyCounts),
        _ when onlyCounts => new CountFormat(),
        "text" => new TextFormat(),
        "udf" => new PlainFormat(reading => reading.Derivation),
        "mrs" => new PlainFormat(reading => reading.Mrs),
        "mrs-json" => new PlainFormat(reading => SemanticsJson.Write(reading.Mrs)),
        "mrs-xml" => new PlainFormat(reading => MrsXml.Write(reading.Mrs)),
        "dmrs" => new PlainFormat(reading => GraphText.Write(Dmrs.Of(reading.Mrs))),
        "dmrs-json" => new PlainFormat(reading => SemanticsJson.Write(Dmrs.Of(reading.Mrs))),
        "eds" => new PlainFormat(reading => GraphText.Write(Eds.Of(reading.Mrs))),
        "eds-json" => new PlainFormat(reading => SemanticsJson.Write(Eds.Of(reading.Mrs))),
        "tree" => new PlainFormat(reading => reading.Tree),
        "avm" => new PlainFormat(reading => reading.Structure),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public virtual void Begin(StringBuilder text, string input, long readings)
    {
    }

    /// <summary>Adds a reading, numbered from 1: all of it or, if computing it throws, nothing.</summary>
    public virtual void Add(StringBuilder text, Reading reading, long number)
    {
    }

    public virtual void End(StringBuilder text, AnswerEnd end) => text.Append('\n');

    /// <summary>The number of readings, a tab and the sentence.</summary>
    private sealed class CountFormat : AnswerFormat
    {
        public override bool ShowsReadings => false;

        public override void Begin(StringBuilder text, string input, long readings) =>
            text.Append(readings).Append('\t').Append(input);
    }

    /// <summary>One view of each reading, and an empty line after each sentence.</summary>
    private sealed class PlainFormat(Func<Reading, object> view) : AnswerFormat
    {
        public override void Add(StringBuilder text, Reading reading, long number) =>
            text.Append(view(reading).ToString().AsSpan().TrimEnd()).Append('\n');
    }
}
