using System.Text;
using GrammarGen.Host.Parsing;

namespace GrammarGen.Host.Pictures;

/// <summary>
/// One SVG file with a tree for each reading, under a caption unless it is the only one. The file begins with its
/// size, so the trees are kept until the input ends.
/// </summary>
internal sealed class SvgFormat<TReading>(Func<TReading, Picture> draw) : AnswerFormat<TReading>
{
    private readonly SortedDictionary<(long Line, long Number), (string Caption, Svg Tree)> _trees = [];

    public override int? DefaultLimit => Picture.DefaultLimit;

    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number) =>
        Keep(sentence, number, $"{sentence.Text} (reading {number})", TreeSvg.Of(draw(reading).Figures[0].Root));

    public override void End(StringBuilder text, AnswerEnd end)
    {
        bool hasNone = end.Shown == 0 && !string.IsNullOrWhiteSpace(end.Sentence.Text);
        string? remark = end.Error ?? (hasNone ? "no reading" : end.Rest?.TrimEnd('.'));
        if (remark is not null)
        {
            Keep(end.Sentence, end.Shown + 1, $"{end.Sentence.Text} ({remark})", new Svg("", 0, 0));
        }
    }

    public override string Footer()
    {
        var all = _trees.Values.ToList();
        return (all is [(_, { Height: > 0 } only)]
            ? only
            : Svg.Stack(all.SelectMany(one => new[] { Caption(one.Caption), one.Tree }))).ToString();
    }

    private static Svg Caption(string text) => new(
        Svg.Text(Svg.Margin, Svg.Margin + Svg.FontSize, text),
        Svg.WidthOf(text) + (2 * Svg.Margin),
        Svg.FontSize + (2 * Svg.Margin));

    private void Keep(Sentence sentence, long number, string caption, Svg tree)
    {
        lock (_trees)
        {
            _trees[(sentence.Line, number)] = (caption, tree);
        }
    }
}
