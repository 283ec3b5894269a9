using GrammarGen.Host.Parsing;

namespace GrammarGen.Host.Hpsg;

internal sealed class HpsgOutcome(ParseResult result)
    : Outcome<Reading>(result.Readings, result.Error, result.Statistics)
{
    public ParseResult Result => result;

    public override long Count() => result.Readings.LongCount;
}

internal static class HpsgAnswers
{
    /// <summary>The whole result, for the formats that only HPSG has; null if the sentence was not parsed.</summary>
    public static ParseResult? Hpsg(this AnswerEnd end) => (end.Outcome as HpsgOutcome)?.Result;
}
