using System.Text;

namespace GrammarGen.Host.Parsing;

/// <summary>JSON Lines: one object for each line of input.</summary>
internal sealed class JsonFormat(bool onlyCounts) : AnswerFormat
{
    public override bool ShowsReadings => !onlyCounts;

    public override bool ShowsErrors => true;

    public override void Begin(StringBuilder text, string input, long readings) => text
        .Append("{\"input\":").AppendJson(input)
        .Append(",\"readings\":").Append(readings)
        .Append(onlyCounts ? "" : ",\"results\":[");

    public override void Add(StringBuilder text, Reading reading, long number)
    {
        string derivation = reading.Derivation.ToString(), mrs = reading.Mrs.ToString();
        text.Append(number > 1 ? "," : "")
            .Append("{\"derivation\":").AppendJson(derivation)
            .Append(",\"mrs\":").AppendJson(mrs).Append('}');
    }

    public override void End(StringBuilder text, AnswerEnd end) =>
        text.Append(onlyCounts ? "" : "]").Append(",\"error\":").AppendJson(end.Error).Append("}\n");
}
