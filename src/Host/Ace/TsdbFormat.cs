using System.Text;
using GrammarGen.Host.Hpsg;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Profiles;

namespace GrammarGen.Host.Ace;

/// <summary>The answer under <c>--tsdb-stdout</c>: a line of results and fields, then two empty lines.</summary>
internal sealed class TsdbFormat(AceStyle style, AceTrees trees) : AnswerFormat<Reading>
{
    public override bool ShowsCount => false;

    public override bool ShowsErrors => true;

    public override void Begin(StringBuilder text, string input, ReadingCount readings) => text.Append("(:results . (");

    public override void Add(StringBuilder text, Sentence sentence, Reading reading, long number)
    {
        string fields = SExpressions.Pairs(
            new Field("result-id", number - 1),
            new Field("derivation", trees.Derivation(reading)),
            new Field("mrs", reading.Mrs.ToString()),
            new Field("tree", style.HasLabels ? AceTrees.Labelled(reading.Tree) : null));
        text.Append(number > 1 ? " (" : "(").Append(fields)
            .Append(" (:flags ").Append(ParseFields.Flags(reading)).Append("))");
    }

    public override void End(StringBuilder text, AnswerEnd end) =>
        text.Append(")) ").Append(SExpressions.Pairs(ParseFields.Of(end.Hpsg(), end.Shown, end.Error)))
            .Append("\n\n\n");
}
