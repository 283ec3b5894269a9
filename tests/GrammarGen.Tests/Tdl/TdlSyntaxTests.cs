using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Morphology;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tdl;

public class TdlSyntaxTests
{
    [Theory]
    [InlineData("a := b & c.", "b & c")]
    [InlineData("a :< *top*.", "*top*")]
    [InlineData("a:=b&[F.G#x&c,H[]].", "b & [F.G #x & c, H []]")]
    [InlineData("a := [ F g, F.H i ] & b.", "[F g, F.H i] & b")]
    [InlineData("a := b & [ F #| 1 |# . ; 2\n G c ].", "b & [F.G c]")]
    [InlineData("a := b #| 1 #| 2 |# c := d. |# & e.", "b & e")]
    [InlineData("a := b|c & + & --x & 3sg & +vp.", "b|c & + & --x & 3sg & +vp")]
    [InlineData("\uFEFFa := 名詞 &\u3000[ ПАДЕЖ é𠀀 ].", "名詞 & [ПАДЕЖ é𠀀]")]
    [InlineData("a := B & [ f C ].", "B & [f C]")]
    public void Reads_conjunctions_and_structures(string text, string body) => Assert.Equal(body, Show(One(text).Body));

    [Theory]
    [InlineData("< >", "<>")]
    [InlineData("< ... >", "<...>")]
    [InlineData("< a & #b, [], ... >", "<a & #b, [], ...>")]
    [InlineData("< a, b . #c >", "<a, b . #c>")]
    [InlineData("<<a.b>.<c.<>>>", "<<a . b> . <c . <>>>")]
    [InlineData("<! !>", "<!!>")]
    [InlineData("<!a,<!b!>!>", "<!a, <!b!>!>")]
    [InlineData("\"\"", "\"\"")]
    [InlineData(""" "a; \"b\" \\ #| ." """, """ "a; "b" \ #| ." """)]
    [InlineData("'null_rel", "\"null_rel\"")]
    [InlineData("""^(US)?\$"[;, ]$""", """^(US)?\$"[;, ]$""")]
    public void Reads_values(string value, string shown) =>
        Assert.Equal($"b & [F {shown.Trim()}]", Show(One($"a := b & [ F {value} ].").Body));

    [Fact]
    public void A_long_list_is_not_nesting()
    {
        Definition definition = One($"a := b & < {string.Join(", ", Enumerable.Repeat("[ F c ]", 500))} >.");
        Assert.Equal(500, Assert.IsType<ListTerm>(definition.Body[1]).Items.Length);
    }

    [Theory]
    [InlineData(""""a := """1""" b & """2""" c & """3""" [ F d ] """4""" ."""", "b & c & [F d]", "1|2|3|4")]
    [InlineData("a := b \"\"\"say \"x\" or \"\"y\"\".\nc := d.\n\"\"\".", "b", "say \"x\" or \"\"y\"\".\nc := d.\n")]
    [InlineData(""""a :+ """only"""."""", "", "only")]
    [InlineData("a := b & \"old\nstyle\" [ F c ].", "b & [F c]", "old\nstyle")]
    [InlineData("a :+ \"old\".", "", "old")]
    public void Docstrings_stand_apart_from_the_body(string text, string body, string docstrings)
    {
        Definition definition = One(text);
        Assert.Equal((body, docstrings), (Show(definition.Body), string.Join("|", definition.Docstrings)));
    }

    [Fact]
    public void Only_colon_plus_makes_an_addendum() => Assert.Equal(
        [false, false, true],
        Loaded.Tdl("a := b. c :< d. a :+ [ F g ].").Clean().Tdl.Definitions.Select(d => d.IsAddendum));

    [Theory]
    [InlineData("%suffix (* s) (!ty !ties)", "Suffix *>s !ty>!ties")]
    [InlineData("%PREFIX(* un-)(* un) ; both", "Prefix *>un- *>un")]
    [InlineData("%prefix (!f (!f) (!f \"!f)", "Prefix !f>(!f !f>\"!f")]
    [InlineData(@"%suffix (!. !.;) (!s !s\(s\)) (* a\ b)", @"Suffix !.>!.; !s>!s\(s\) *>a\ b")]
    [InlineData("%suffix (* -ək^w) (* 々)", "Suffix *>-ək^w *>々")]
    public void Affix_patterns_are_kept_as_written(string line, string shown)
    {
        AffixSyntax affix = One($"a :=\n{line}\nb.").Affix!;
        Assert.NotEqual(AffixKind.None, affix.Kind);
        Assert.Equal(shown, $"{affix.Kind} {string.Join(" ", affix.Patterns.Select(p => $"{p.Stem}>{p.Surface}"))}");
    }

    [Theory]
    [InlineData("%(letter-set (!v aeiou))", "!v", "aeiou")]
    [InlineData(@"%(letter-set (!. a;""#|(\)\\å))", "!.", @"a;""#|()\å")]
    [InlineData("%( wild-card ( ?é xy) )", "?é", "xy")]
    public void Reads_letter_sets_and_wild_cards(string text, string name, string characters)
    {
        LetterSetSyntax set = Assert.Single(Loaded.Tdl(text).Clean().Tdl.LetterSets);
        Assert.Equal((name, characters), (set.Name, set.Characters));
    }

    [Fact]
    public void Places_count_from_one_whatever_came_before()
    {
        Definition definition = One("; x\r\n#| y\r\n|# a := \"\"\"\n\"\"\" b &\r\n\t[ F.G c ].");
        AttributeValue attribute = Assert.IsType<AvmTerm>(definition.Body[1]).Attributes[0];
        Assert.Equal(
            ["g.tdl:3:4", "g.tdl:4:5", "g.tdl:5:4", "g.tdl:5:8"],
            new[] { definition.Location, definition.Body[0].Location, attribute.Location, attribute.Value[0].Location }
                .Select(l => l.ToString()));
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(5_000, "")]
    [InlineData(20_000, "")]
    [InlineData(0, "broken := [ F \"x ].\n")]
    public void A_large_file_reads_the_same_in_chunks(int commentedOut, string error)
    {
        string text = $"{Entries("a", 3_000)}#|\n{Entries("b", commentedOut)}|#\n{error}{Entries("c", 20_000)}{error}";
        var source = SourceText.Of("g.tdl", text);
        Assert.True(text.Length > 4 * ChunkedParser.ChunkLength);
        Assert.Equal(
            TdlParser.Parse(source, CancellationToken.None).Select(Describe),
            ChunkedParser.Parse(source, CancellationToken.None).Select(Describe));

        static string Entries(string name, int count) =>
            string.Concat(Enumerable.Range(0, count).Select(i => $"{name}{i} := word &\n  [ STEM < \"{i}\" > ].\n"));

        static string Describe(TdlStatement statement) => statement is TdlStatement.Define { Definition: var d }
            ? $"{d.Location} {d.Name} {Show(d.Body)}"
            : statement.ToString();
    }

    private static Definition One(string text) => Assert.Single(Loaded.Tdl(text).Clean().Tdl.Definitions);

    private static string Show(Term[] conjunction) => string.Join(" & ", conjunction.Select(term => term switch
    {
        TypeTerm type => type.Name,
        StringTerm text => $"\"{text.Value}\"",
        RegexTerm regex => regex.Pattern,
        CoreferenceTerm tag => "#" + tag.Name,
        AvmTerm avm =>
            $"[{string.Join(", ", avm.Attributes.Select(a => $"{string.Join(".", a.Path)} {Show(a.Value)}"))}]",
        DiffListTerm list => $"<!{string.Join(", ", list.Items.Select(Show))}!>",
        ListTerm { IsOpen: true } list => $"<{string.Join(", ", list.Items.Select(Show).Append("..."))}>",
        ListTerm list => $"<{string.Join(", ", list.Items.Select(Show))}{(list.Tail is { } t ? " . " + Show(t) : "")}>",
        _ => throw new ArgumentException(term.ToString()),
    }));
}
