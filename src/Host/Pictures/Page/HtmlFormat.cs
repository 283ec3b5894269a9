using System.Text;
using GrammarGen.Host.Parsing;
using static System.Globalization.CultureInfo;

namespace GrammarGen.Host.Pictures.Page;

/// <summary>One page that needs no other file. Its script stands first, so a part of it works too.</summary>
internal sealed class HtmlFormat<TReading>(Func<TReading, Picture> draw) : AnswerFormat<TReading>
{
    public override bool ShowsErrors => true;

    public override int? DefaultLimit => Picture.DefaultLimit;

    public override string Header() => PageFrame.Header();

    public override string Footer() => PageFrame.Footer;

    public override void Begin(StringBuilder text, string input, ReadingCount readings) => text
        .Append(InvariantCulture, $"<section class=\"sentence\">\n<h2><bdi>{Markup.Xml(input)}</bdi> ")
        .Append(InvariantCulture, $"<small>{readings}</small></h2>\n");

    public override void Add(StringBuilder text, Sentence sentence, TReading reading, long number)
    {
        var (picture, matrices) = (draw(reading), new MatrixTable());
        string[] parts =
        [
            $"<article class=\"reading\">\n<h3>Reading {number}</h3>\n<div class=\"figures\">\n",
            .. picture.Figures.Where(figure => !figure.IsExtra).Select(figure => Element(figure, matrices)),
            picture.Mrs is { } mrs ? MrsHtml.Of(mrs) : "",
            "</div>\n",
            picture.Remark is { } remark ? $"<p class=\"remark\">{Markup.Xml(remark)}</p>\n" : "",
            .. picture.Figures.Where(figure => figure.IsExtra).Select(figure =>
                $"<details><summary>{figure.Title}</summary>\n{Element(figure, matrices)}</details>\n"),
            $"<script type=\"application/json\">{matrices.ToJson().Replace("<", "\\u003c")}</script>\n</article>\n",
        ];
        text.AppendJoin("", parts);
    }

    public override void End(StringBuilder text, AnswerEnd end) => text
        .Append(end.Error is { } error ? $"<p class=\"error\">{Markup.Xml(error)}</p>\n" : "")
        .Append(end.Rest is { } rest ? $"<p class=\"remark\">{rest}</p>\n" : "")
        .Append("</section>\n");

    private static string Element(Figure figure, MatrixTable matrices)
    {
        string latex = string.Join('\n', TreeLatex.Of(figure.Root).Split('\n').Select(Markup.Xml));
        return $"<figure class=\"links\"><figcaption>{figure.Title} <button data-save=\"svg\">SVG</button> "
            + "<button data-save=\"tex\">LaTeX</button></figcaption>\n"
            + $"{TreeSvg.Of(figure.Root, matrices.Add)}<pre hidden>{latex}</pre></figure>\n";
    }
}
