using System.Text;

namespace GrammarGen.Host.Parsing;

/// <summary>For people: the sentence, then each reading under its number.</summary>
internal sealed class TextFormat<TReading>(Func<TReading, string> view) : AnswerFormat<TReading>
{
    public override void Begin(StringBuilder text, string input, long readings) =>
        text.Append(input).Append("  (").Append(Wording.Count(readings, "reading")).Append(")\n");

    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number)
    {
        string label = $"{number}. ";
        string body = view(reading);
        text.Append('\n').Append(label).Append(body.Replace("\n", "\n".PadRight(label.Length + 1))).Append('\n');
    }

    public override void End(StringBuilder text, AnswerEnd end)
    {
        foreach (var (word, tuples) in (end.Outcome?.AlmostParse ?? []).Index())
        {
            text.Append(word + 1).Append(". ").AppendJoin(' ', tuples).Append('\n');
        }

        base.End(text, end);
    }
}
