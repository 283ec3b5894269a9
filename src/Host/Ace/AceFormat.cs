using System.Text;
using GrammarGen.Host.Hpsg;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Profiles;
using GrammarGen.Mrs;

namespace GrammarGen.Host.Ace;

/// <summary>ACE's answer: <c>SENT:</c> and a line for each reading, or <c>SKIP:</c>; then two empty lines.</summary>
internal sealed class AceFormat(AceStyle style, AceTrees trees) : AnswerFormat<Reading>
{
    public override bool ShowsCount => false;

    public override void Begin(StringBuilder text, string input, ReadingCount readings)
    {
        if (readings.Count == 0 || !style.HidesSentence)
        {
            text.Append(readings.Count == 0 ? "SKIP: " : "SENT: ").Append(SExpressions.OneLine(input)).Append('\n');
        }
    }

    public override void Add(StringBuilder text, Sentence sentence, Reading reading, long number)
    {
        string mrs = style.IndentsMrs
            ? SimpleMrsWriter.Write(reading.Mrs, indented: true)
            : SExpressions.OneLine(reading.Mrs.ToString());

        // PyDelphin's reader of saved output looks for both spaces.
        string tree = style.HidesTrees
            ? ""
            : " ;  " + (style.HasLabels ? AceTrees.Labelled(reading.Tree) : trees.Derivation(reading));
        text.Append(mrs).Append(SExpressions.OneLine(tree)).Append('\n');
    }

    public override void End(StringBuilder text, AnswerEnd end)
    {
        if (style.HasNotes)
        {
            text.Append("NOTE: tsdb parse: ").Append(SExpressions.Pairs(ParseFields.Outcome(end.Hpsg(), end.Error)))
                .Append('\n');
        }

        text.Append("\n\n");
    }
}
