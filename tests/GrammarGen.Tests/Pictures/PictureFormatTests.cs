using System.Xml.Linq;
using GrammarGen.Host.Pictures;
using GrammarGen.Tests.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Pictures;

public sealed class PictureFormatTests : IDisposable
{
    private static readonly XNamespace SvgNames = "http://www.w3.org/2000/svg";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_drawing_of_a_TAG_has_both_trees_with_substitution_dashed() => Assert.Equal(
        """
        Kim often sleeps  (1 reading)

        1.       S
            ┌────┴────┐
           NP        VP
            │     ┌───┴───┐
            N    Adv     VP
            │     │       │
           Kim  often     V
                          │
                       sleeps

           intransitive[sleeps]
               ┌─────┴──────┐
               ┊            │
               1            2
           noun[Kim]  adverb[often]


        """,
        Drawn.Parse(Drawn.Tag, "Kim often sleeps", "drawing"));

    [Fact]
    public void A_drawing_gives_wide_letters_two_columns_and_combining_ones_none() => Assert.Equal(
        ["    S", "  ┌─┴─┐", "犬が  e\u0301"],
        new TreeDrawing(default).Draw(new("S", [FigureNode.Word("犬が"), FigureNode.Word("e\u0301")]), 80));

    [Fact]
    public void A_tree_that_is_too_wide_becomes_an_outline()
    {
        FigureNode subject = new("NP", [FigureNode.Word("Kim")]);
        FigureNode predicate = new("VP", [FigureNode.Word("sees"), FigureNode.Word("dogs")]);

        Assert.Equal(
            ["S", "├─ NP ─ Kim", "└─ VP", "   ├─ sees", "   └─ dogs"],
            new TreeDrawing(default).Draw(new("S", [subject, predicate]), width: 12));
    }

    [Fact]
    public void Latex_has_a_forest_for_each_reading() => Assert.Equal(
        """
        % Needs \usepackage{forest}, and with pdfLaTeX \usepackage[T1]{fontenc}.
        % Kim sleeps  (1 reading)
        \begin{forest}
          for tree={parent anchor=south, child anchor=north}
          [{S}
            [{NP}
              [{N}
                [{\textit{Kim}}]]]
            [{VP}
              [{V}
                [{\textit{sleeps}}]]]]
        \end{forest}

        % sleeps Kim  (0 readings)

        """,
        Drawn.Parse(Drawn.Tag, "Kim sleeps\nsleeps Kim", "latex"));

    [Theory]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}")]
    [InlineData("$#_%&", @"\$\#\_\%\&")]
    [InlineData("^^M~", @"\textasciicircum{}\textasciicircum{}M\textasciitilde{}")]
    [InlineData("<|>\"", @"\textless{}\textbar{}\textgreater{}\texttt{\char34}")]
    [InlineData("a--b", @"a-\kern0pt -\kern0pt b")]
    [InlineData("a-b\n\nc\0", "a-b  c\uFFFD")]
    public void Latex_gets_text_as_text(string text, string written) => Assert.Equal(written, Markup.Latex(text));

    [Fact]
    public void The_only_tree_is_all_of_the_SVG_file() => Assert.Equal(
        ["S", "NP", "N", "Kim", "VP", "V", "sleeps"], Texts(Drawn.Parse(Drawn.Tag, "Kim sleeps", "svg")));

    [Theory]
    [InlineData("1")]
    [InlineData("3")]
    public void Several_trees_are_one_SVG_file_with_captions_in_the_order_of_the_input(string jobs)
    {
        string ambiguous = EnglishGrammar.WithPhrases(1);

        string svg = Drawn.Parse(EnglishGrammar.Config, $"{ambiguous}\nbark dogs\n\ndogs bark", "svg", "--jobs", jobs);

        Assert.Equal(
            [$"{ambiguous} (reading 1)", $"{ambiguous} (reading 2)", "bark dogs (no reading)", "dogs bark (reading 1)"],
            Texts(svg).Where(text => text.EndsWith(')')));
    }

    [Fact]
    public void SVG_gets_text_as_text_and_no_character_that_XML_forbids() => Assert.Equal(
        [$"{Drawn.Odd} (reading 1)", "S", Drawn.Odd, "W", Drawn.Odd, "a\uFFFD\uFFFD"],
        Texts(Drawn.Parse(Drawn.OddTag(_folder), $"{Drawn.Odd}\na\u0001\uFFFF", "svg"))
            .Select(text => text.Split(" (unknown word")[0]));

    [Fact]
    public void An_S_graph_has_a_shared_node_in_its_surface_place_and_a_tag_in_the_other() => Assert.Equal(
        ["VP", "[0,1]", "1", "NP", "[H]", "John", "[H]", "seemed", "[C]", "AP", "[H]", "ill", "[2,1,0]", "1"],
        Texts(Drawn.Parse(Drawn.Sfg, "John seemed ill", "svg")));

    [Fact]
    public void An_LTIG_has_its_tree_and_probability()
    {
        string model = _folder.Write("small.ltig", SmallTreebank.Model());

        Assert.Equal(
            ["Kim", "sees", "the", "dog"],
            XElement.Parse(Drawn.Parse(model, "Kim sees the dog", "svg")).Descendants(SvgNames + "text")
                .Where(text => text.Attribute("font-style") is not null).Select(text => text.Value));
        Assert.Contains("log probability -", Drawn.Parse(model, "Kim sees the dog", "html"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("html", "<h3>")]
    [InlineData("svg", "(reading ")]
    [InlineData("latex", "\\begin{forest}")]
    [InlineData("drawing", "LTOP")]
    public void A_picture_has_25_readings_and_counts_the_rest_unless_a_number_is_given(string format, string mark)
    {
        string some = Drawn.Parse(EnglishGrammar.Config, EnglishGrammar.WithPhrases(4), format);
        string all = Drawn.Parse(EnglishGrammar.Config, EnglishGrammar.WithPhrases(4), format, "-n", "50");

        Assert.Equal((25, 42), (some.AsSpan().Count(mark), all.AsSpan().Count(mark)));
        Assert.Contains("17 more not shown", some, StringComparison.Ordinal);
        Assert.DoesNotContain("more not shown", all, StringComparison.Ordinal);
    }

    [Fact]
    public void Readings_that_are_too_many_to_count_are_drawn_all_the_same()
    {
        var run = Tool.Run(["parse", "-g", EnglishGrammar.Config, "--format", "latex"], EnglishGrammar.WithPhrases(40));

        Assert.Equal(25, run.Output.AsSpan().Count("\\begin{forest}"));
        Assert.Contains("(at least 25 readings)", run.Output, StringComparison.Ordinal);
        Assert.Matches("^<stdin>:1: .*readings", run.Error);
    }

    [Theory]
    [InlineData("text", "(unfinished)")]
    [InlineData("drawing", "(unfinished)")]
    [InlineData("html", "<small>unfinished</small>")]
    [InlineData("latex", "% passed the memory limit")]
    [InlineData("svg", "(passed the memory limit")]
    public void A_sentence_that_reaches_a_limit_is_not_said_to_have_no_reading(string format, string said) =>
        Assert.Contains(
            said,
            Drawn.Parse(EnglishGrammar.Config, EnglishGrammar.WithPhrases(160), format, "--max-memory", "1"),
            StringComparison.Ordinal);

    [Fact]
    public void A_bracketed_tree_quotes_what_would_be_read_as_brackets() => Assert.Equal(
        """(S (NP (D the) (NP (N "(\"a"))) (VP (V sleeps)))""" + "\n\n",
        Drawn.Parse(Drawn.Tag, "the (\"a/N sleeps", "tree"));

    [Fact]
    public void A_bad_grammar_gives_no_page() =>
        Assert.Equal("", Tool.Run(["parse", "-g", _folder.Write("bad.tag", "tree"), "--format", "html"], "a").Output);

    private static IEnumerable<string> Texts(string svg) =>
        XElement.Parse(svg).Descendants(SvgNames + "text").Select(text => text.Value);
}
