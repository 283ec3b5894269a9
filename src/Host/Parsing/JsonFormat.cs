using System.Text;

namespace GrammarGen.Host.Parsing;

/// <summary>JSON Lines: one object for each sentence.</summary>
internal sealed class JsonFormat<TReading>(bool onlyCounts, Action<StringBuilder, TReading> appendFields)
    : AnswerFormat<TReading>
{
    public override bool ShowsReadings => !onlyCounts;

    public override bool ShowsErrors => true;

    public override void Begin(StringBuilder text, string input, ReadingCount readings) => text
        .Append("{\"input\":").AppendJson(input)
        .Append(",\"readings\":").Append(readings.Count)
        .Append(onlyCounts ? "" : ",\"results\":[");

    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number)
    {
        int length = text.Length;
        try
        {
            appendFields(text.Append(number > 1 ? ",{" : "{"), reading);
            text.Append('}');
        }
        catch
        {
            text.Length = length;
            throw;
        }
    }

    public override void End(StringBuilder text, AnswerEnd end)
    {
        text.Append(onlyCounts ? "" : "]").Append(",\"error\":").AppendJson(end.Error);
        if (end.Outcome?.Path is { } path)
        {
            text.Append(",\"path\":").AppendJson(path);
        }

        if (end.Outcome?.AlmostParse is { } words)
        {
            var lists =
                words.Select(tuples => $"[{string.Join(',', tuples.Select(t => new StringBuilder().AppendJson(t)))}]");
            text.Append(",\"almostParse\":[").AppendJoin(',', lists).Append(']');
        }

        text.Append("}\n");
    }
}
