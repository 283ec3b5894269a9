using System.Text;

namespace GrammarGen.Host.Parsing;

/// <summary>For people: the sentence, then each reading under its number.</summary>
internal class TextFormat<TReading>(Func<TReading, string> view) : AnswerFormat<TReading>
{
    public override void Begin(StringBuilder text, string input, ReadingCount readings) =>
        text.Append(input).Append("  (").Append(readings.ToString()).Append(")\n");

    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number)
    {
        string label = $"{number}. ";
        string[] lines = view(reading).Split('\n');
        text.Append('\n').Append(label).Append(lines[0]).Append('\n');
        foreach (string line in lines[1..])
        {
            text.Append(' ', line is "" ? 0 : label.Length).Append(line).Append('\n');
        }
    }

    public override void End(StringBuilder text, AnswerEnd end)
    {
        foreach (var (word, tuples) in (end.Outcome?.AlmostParse ?? []).Index())
        {
            text.Append(word + 1).Append(". ").AppendJoin(' ', tuples).Append('\n');
        }

        base.End(text.Append(end.Rest is { } rest ? $"\n{rest}\n" : ""), end);
    }
}
