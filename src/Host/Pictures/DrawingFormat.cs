using System.Text;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Screens;
using GrammarGen.Mrs;

namespace GrammarGen.Host.Pictures;

/// <summary>The format <c>text</c> with its trees drawn, as a terminal gets it.</summary>
internal sealed class DrawingFormat<TReading>(Func<TReading, Picture> draw, Screen? screen)
    : TextFormat<TReading>(reading => Describe(draw(reading), screen))
{
    /// <summary>The most that a reading's number takes.</summary>
    private const int Indent = 5;

    public override int? DefaultLimit => Picture.DefaultLimit;

    public override void Begin(StringBuilder text, string input, ReadingCount readings) =>
        base.Begin(text, screen.Palette.Paint(Ink.Strong, Columns.Printable(input)), readings);

    private static string Describe(Picture picture, Screen? screen)
    {
        var drawing = new TreeDrawing(screen.Palette);
        int width = screen?.Width - Indent ?? int.MaxValue;
        List<IEnumerable<string>> parts =
            [.. picture.Figures.Where(one => !one.IsExtra).Select(one => drawing.Draw(one.Root, width))];
        if (picture.Mrs is { } mrs)
        {
            parts.Add(SimpleMrsWriter.Write(mrs, indented: true).Split('\n').Select(Columns.Printable));
        }

        if (picture.Remark is { } remark)
        {
            parts.Add([Columns.Printable(remark)]);
        }

        return string.Join("\n\n", parts.Select(lines => string.Join('\n', lines)));
    }
}
