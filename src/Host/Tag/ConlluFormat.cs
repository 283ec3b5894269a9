using System.Text;
using GrammarGen.Host.Parsing;
using GrammarGen.Tag;

namespace GrammarGen.Host.Tag;

/// <summary>A block of CoNLL-U for each reading. A block needs words, so no reading gives no block.</summary>
internal sealed class ConlluFormat : AnswerFormat<TagReading>
{
    public override bool ShowsCount => false;

    public override void Add(StringBuilder text, Sentence sentence, TagReading reading, long number)
    {
        var words = reading.Dependencies;
        text.Append("# sent_id = ").Append(Field(sentence.Conllu?.Id ?? $"{sentence.Line}")).Append('-').Append(number)
            .Append("\n# text = ").AppendJoin(' ', words.Select(word => word.Form)).Append('\n');
        for (int i = 0; i < words.Count; i++)
        {
            var word = words[i];
            text.AppendJoin(
                '\t',
                $"{i + 1}",
                word.Form,
                word.Lemma == word.Form ? word.Form : Field(word.Lemma),
                Field(sentence.Conllu?.Words[i].Upos),
                Field(word.Category),
                "_",
                $"{(word.Head ?? -1) + 1}",
                Field(word.Relation),
                "_",
                $"Tree={Field(word.Tree).Replace('|', '_')}\n");
        }

        text.Append('\n');
    }

    public override void End(StringBuilder text, AnswerEnd end)
    {
    }

    /// <summary>A field is never empty, and has no white space.</summary>
    private static string Field(string? value) => string.IsNullOrEmpty(value)
        ? "_"
        : string.Concat(value.Select(c => char.IsWhiteSpace(c) || char.IsControl(c) ? '_' : c));
}
