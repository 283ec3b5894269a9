using System.Text;
using GrammarGen.Mrs;

namespace GrammarGen.Host.Parsing;

/// <summary>For people: the sentence, then each reading's tree and, under it, its MRS.</summary>
internal sealed class TextFormat : AnswerFormat
{
    public override void Begin(StringBuilder text, string input, long readings) =>
        text.Append(input).Append("  (").Append(Wording.Count(readings, "reading")).Append(")\n");

    public override void Add(StringBuilder text, Reading reading, long number)
    {
        string label = $"{number}. ";
        string body = $"{reading.Tree}\n{SimpleMrsWriter.Write(reading.Mrs, indented: true)}";
        text.Append('\n').Append(label).Append(body.Replace("\n", "\n".PadRight(label.Length + 1))).Append('\n');
    }
}
