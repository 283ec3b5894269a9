using System.Globalization;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tag;

public sealed class XmgTests
{
    internal static readonly string Trees = "<grammar>"
        + Entry("clause", "verb", Atom("voice", "active"), Node("std", "s", "", "",
            Node("subst", "np", "Subj", Side("top", Variable("num"))),
            Node("nadjanc", "v", "V", Variable("num")),
            Node("coanchor", "p", "Part", "")))
        + Entry("passive", "verb", Atom("voice", "passive"), Node("std", "s", "", "",
            Node("subst", "np", "Subj", ""), Node("anchor", "v", "V", ""), Node("coanchor", "p", "Part", "")))
        + Entry("name", "name", "", Node("anchor", "np", "", ""))
        + Entry("very", "very", "", Node("nadj", "np", "", "", Node("lex", "old", "", ""), Node("foot", "np", "", "")))
        + "</grammar>";

    internal static readonly string Lemmas = $"""
        <mcgrammar><lemmas>
        <lemma name="give" cat="v"><anchor tree_id="family[@name=verb]">
          <filter><fs>{Atom("voice", "active")}</fs></filter>
          <coanchor node_id="Part" cat="p"><lex>up</lex><lex>in</lex></coanchor>
          <equation type="top" node_id="Subj"><fs>{Atom("case", "nom")}</fs></equation>
        </anchor></lemma>
        <lemma name="pro" cat="np"><anchor tree_id="family[@name=name]"/></lemma>
        </lemmas></mcgrammar>
        """;

    internal static readonly string Morphs = "<mcgrammar><morphs>"
        + Morph("gives", "give", "v", Atom("num", "sg"))
        + Morph("he", "pro", "np", Atom("num", "sg"))
        + Morph("him", "pro", "np", Atom("case", "acc"))
        + Morph("they", "pro", "np", Atom("num", "pl"))
        + Morph("who", "pro", "np", """<f name="num"><vAlt><sym value="sg"/><sym value="pl"/></vAlt></f>""")
        + "</morphs></mcgrammar>";

    private static readonly TagText Small =
        new("g.xml", new MemoryFiles { ["g.xml"] = Trees, ["g-lemma.xml"] = Lemmas, ["morphs.xml"] = Morphs });

    [CorpusTheory]
    [InlineData("copy")]
    [InlineData("english-verbs")]
    [InlineData("french-demo")]
    [InlineData("german-lvc")]
    public void A_grammar_gives_the_counts_of_TuLiPA(string name)
    {
        var grammar = new TagText(Corpora.PathOf($"xmg/{name}/grammar.xml"), Loaded.Disk);
        var rows = File.ReadLines(Corpora.PathOf($"xmg/{name}/expected.tsv")).Skip(1).Select(line => line.Split('\t'))
            .Where(row => row[1] != "error").ToList();
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Equal(int.Parse(row[1], CultureInfo.InvariantCulture), grammar.Count(row[0])));
        grammar.AssertSurvivesWriting();
    }

    [Theory]
    [InlineData("he gives up", 1)]
    [InlineData("who gives in", 1)]
    [InlineData("old he gives up", 1)]
    [InlineData("old old he gives up", 0)]
    [InlineData("they gives up", 0)]
    [InlineData("him gives up", 0)]
    [InlineData("he gives", 0)]
    public void Variables_filters_equations_and_coanchors_are_kept(string sentence, int readings)
    {
        Assert.Empty(Small.Diagnostics);
        Assert.Equal(readings, Small.Count(sentence));
    }

    [Fact]
    public void A_missing_lexicon_is_reported() =>
        Assert.StartsWith("GG3022 1:1, GG3022 1:1, GG3107", Read(Trees).Places, StringComparison.Ordinal);

    [Theory]
    [InlineData("<grammar>\n <entry></grammar>", "GG3020 2:11")]
    [InlineData("<lemmas/>", "GG3020 1:1")]
    [InlineData("<grammar>\n <entry name='a'/></grammar>", "GG3020 2:2")]
    [InlineData("<!DOCTYPE g [<!ENTITY e SYSTEM 'other.xml'>]>\n<g>&e;</g>", "GG3020 2:5")]
    public void A_malformed_file_is_reported_at_its_place(string text, string expected) =>
        Assert.Equal(expected, Read(text).Places);

    [Fact]
    public void Deep_nesting_is_an_error() =>
        Assert.Equal("GG3020 1:754", Read("<a>".Times(50_000)).Places);

    [Fact]
    public void What_is_not_supported_is_said()
    {
        var word = Node("lex", "a", "", "");
        var tree = Node("std", "s", "", "", word);
        var grammar = Read($"""
            <grammar><entry name="a"><tree>{tree}</tree>
            <frame><fs/></frame>
            <semantics><literal/></semantics></entry><entry name="b"><tree>
            {Node("subst", "s", "", "", word)}</tree></entry><mcset>
            {Entry("c", "c", "", tree)}</mcset></grammar>
            """);
        Assert.Equal("GG3021 2:1, GG3021 3:1, GG3021 4:1, GG3021 5:1", grammar.Places);
        Assert.Equal("a", grammar.Only("a").Derivation.Tree);
    }

    private static TagText Read(string trees) => new("g.xml", new MemoryFiles { ["g.xml"] = trees });

    private static string Atom(string name, string value) => $"<f name='{name}'><sym value='{value}'/></f>";

    private static string Variable(string name) => $"<f name='{name}'><sym varname='@{name}'/></f>";

    private static string Side(string side, string features) => $"<f name='{side}'><fs>{features}</fs></f>";

    private static string Node(string type, string category, string name, string features, params string[] children) =>
        $"<node type='{type}'{(name.Length == 0 ? "" : $" name='{name}'")}>"
        + $"<narg><fs>{Atom("cat", category)}{features}</fs></narg>{string.Concat(children)}</node>";

    private static string Entry(string name, string family, string face, string root) =>
        $"<entry name='{name}'><family>{family}</family><tree>{root}</tree>"
        + $"<interface><fs>{face}</fs></interface></entry>";

    private static string Morph(string form, string lemma, string category, string features) =>
        $"<morph lex='{form}'><lemmaref name='{lemma}' cat='{category}'><fs>{features}</fs></lemmaref></morph>";
}
