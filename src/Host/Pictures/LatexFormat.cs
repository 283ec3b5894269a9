using System.Text;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Screens;
using static System.Globalization.CultureInfo;

namespace GrammarGen.Host.Pictures;

/// <summary>A tree for each reading, with a comment before each sentence.</summary>
internal sealed class LatexFormat<TReading>(Func<TReading, Picture> draw) : AnswerFormat<TReading>
{
    public override int? DefaultLimit => Picture.DefaultLimit;

    public override string Header() =>
        "% Needs \\usepackage{forest}, and with pdfLaTeX \\usepackage[T1]{fontenc}.\n";

    public override void Begin(StringBuilder text, string input, ReadingCount readings) =>
        text.Append(InvariantCulture, $"% {Columns.Printable(input)}  ({readings})\n");

    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number) =>
        text.Append(TreeLatex.Of(draw(reading).Figures[0].Root)).Append('\n');

    public override void End(StringBuilder text, AnswerEnd end) =>
        text.Append((end.Error ?? end.Rest) is { } remark ? $"% {Columns.Printable(remark)}\n" : "");
}
