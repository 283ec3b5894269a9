using GrammarGen.Generator.Emit;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Parsing;

/// <summary>Grammars that are legal, but unlike the large ones.</summary>
public class OddGrammarTests
{
    private const string Word = "a := sign & [ STEM < \"a\" >, CAT n ].";

    [Theory]
    [InlineData("[ ARGS.FIRST.CAT n ]", 1)]
    [InlineData("[ ARGS.FIRST.CAT s ]", 0)]
    [InlineData("deep & [ ARGS.FIRST.F.G + ]", 1)]
    [InlineData("[ F.G + ]", 1)]
    public void A_daughter_that_her_mother_keeps_has_all_that_her_type_says(string kept, int readings)
    {
        var parser = new TinyGrammar
        {
            Types = """
                box := *top* & [ G bool ]. sign :+ [ F box, KEPT list, STEP cat ].
                deep := sign & [ CAT #1, ARGS < [ CAT #1 ] > ].
                """,
            Lexicon = "a := sign & [ STEM < \"a\" >, CAT n, STEP n ].",
            Rules = $"""
                first := deep & [ STEP v, ARGS < [ STEP n ] > ].
                second := sign & [ CAT v, STEP s, KEPT < #d >, ARGS < #d & [ STEP v ] > ].
                third := sign & [ CAT s, STEP s, ARGS < [ CAT v, STEP s, KEPT < {kept} > ] > ].
                """,
        }.Compile();

        Assert.Equal(readings, parser.Parse("a").Readings.Count);
    }

    [Fact]
    public void A_word_may_select_whole_signs()
    {
        var parser = new TinyGrammar
        {
            Types = "sign :+ [ COMPS list ].",
            Lexicon = Word + "b := sign & [ STEM < \"b\" >, CAT v, COMPS < [ STEM < \"a\" > ] > ].",
            Rules = "head-comp := sign & [ CAT s, ARGS < [ CAT v, COMPS < #c > ], #c > ].",
        }.Compile();

        Assert.Single(parser.Parse("b a").Readings);
        Assert.Empty(parser.Parse("b b").Readings);
    }

    [Fact]
    public void A_test_of_a_deleted_feature_passes_however_the_daughter_is_packed()
    {
        // Were narrow packed into wide, wide would become narrow in top, and bring its ARGS back.
        var parser = new TinyGrammar
        {
            Types = "p := sign. q := sign. pq := p & q & [ ARGS cons ].",
            Lexicon = Word,
            Rules = """
                wide := p & [ CAT v, ARGS < [ CAT n ] > ].
                narrow := pq & [ CAT v, ARGS < [ CAT n ] > ].
                top := sign & [ CAT s, ARGS < q & [ CAT v, ARGS null ] > ].
                other := sign & [ CAT s, ARGS < p & [ CAT v ], p > ].
                """,
        }.Compile();

        Assert.Equal(["(top (narrow (a)))"], Brackets.Of(parser.Parse("a")));
    }

    [Fact]
    public void A_value_that_passes_between_daughters_may_also_be_in_a_feature_that_no_rule_needs()
    {
        var parser = new TinyGrammar
        {
            Types = """
                box := *top* & [ X bool ]. sign :+ [ IDLE box, GIVES box, TAKES box, COPY bool ].
                giver := sign & [ IDLE.X #1, GIVES.X #1 ]. taker := sign & [ TAKES.X #1, COPY #1 ].
                p := sign. q := sign. p-taker := p & taker. q-taker := q & taker.
                """,
            Lexicon = """
                a := giver & [ STEM < "a" >, CAT v, GIVES.X + ].
                b := p & [ STEM < "b" >, COPY + ]. c := q & [ STEM < "c" >, COPY - ].
                """,
            Rules = "r := sign & [ CAT s, ARGS < giver & [ GIVES #x ], taker & [ TAKES #x ] > ].",
            Roots = "root := sign & [ CAT s, COPY + ].",
        }.Compile();

        Assert.Single(parser.Parse("a b").Readings);
        Assert.Empty(parser.Parse("a c").Readings);
    }

    [Theory]
    [InlineData("", "", "root := sign.", "a", 0)]
    [InlineData(Word, "", "root := sign.", "a", 1)]
    [InlineData(Word, "", "root := \"a\".", "a", 0)]
    [InlineData(Word, "r := sign & [ ARGS < *top*, *top* > ].", "root := *top*.", "a a a", 2)]
    [InlineData(Word, "r := sign & [ ARGS < #1, #1 > ].", "root := sign.", "a a", 1)]
    [InlineData(Word, "r := sign & [ ARGS < sign, \"a\" > ].", "root := sign.", "a a", 0)]
    public void A_grammar_may_say_next_to_nothing(string lexicon, string rules, string root, string text, int readings)
    {
        var parser = new TinyGrammar { Lexicon = lexicon, Rules = rules, Roots = root }.Compile();

        Assert.Equal(readings, parser.Parse(text).Readings.Count);
    }

    [Fact]
    public void Any_name_makes_good_code()
    {
        string[] names = ["main", "t", "f", "set", "routines", "type-id", "equals", "class", "a-b", "a_b", "1", "名"];
        var parser = new TinyGrammar
        {
            Types = "t := *top* & [ M bool ]. sign :+ [ CLASS t, AWAIT t, F t ].",
            Lexicon = Word,
            Rules = string.Join("\n", names.Select(name =>
                $"{name} := sign & [ CAT s, ARGS < [ CAT n, CLASS.M +, AWAIT.M +, F.M + ] > ].")),
        }.Compile();

        Assert.Equal(names.Length, parser.Parse("a").Readings.Count);

        // In a program, a method of this name is taken for an entry point.
        Assert.DoesNotContain(GrammarEmitter.Emit(parser.Image, null, "G"), file => file.Text.Contains("bool Main("));
    }

    [Theory]
    [InlineData("RELS [ LIST #a, LAST #c ], ARGS < [ RELS [ LIST #a, LAST #b ] ], [ RELS [ LIST #b, LAST #c ] ] >")]
    [InlineData("STEM < #a, #b >, ARGS < [ STEM #a & cons ], [ STEM #b ] >")]
    public void Signs_may_grow_with_the_sentence(string rule)
    {
        var parser = new TinyGrammar
        {
            Lexicon = $"a := sign & [ STEM < \"a\" >, RELS <! {string.Join(", ", Enumerable.Repeat("+", 50))} !> ].",
            Rules = string.Join("\n", Enumerable.Range(0, 30).Select(i => $"r{i} := sign & [ {rule} ].")),
            Roots = "root := sign & [ RELS.LIST cons, STEM cons ].",
            Settings = "parsing-packing-restrictor := CAT.",
        }.Compile();

        Assert.Equal(30, parser.Parse("a a").Readings.Count);
    }

    [Fact]
    public void A_sign_that_grows_without_end_is_an_error_of_the_sentence()
    {
        var parser = new TinyGrammar
        {
            Lexicon = Word + "b := sign & [ STEM < \"b\" >, CAT s ].",
            Rules = "grow := sign & [ CAT n, STEM < +, + . #s >, ARGS < [ CAT n, STEM #s & cons ] > ].",
        }.Compile();

        Assert.Equal(ParseErrorKind.MemoryLimit, parser.Generated.Parse("a").Error?.Kind);
        Assert.Single(parser.Parse("b").Readings);
    }
}
