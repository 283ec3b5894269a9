using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Cleaning;

public class CompressionTests
{
    private static readonly TinyGrammar Agreement = SpringCleaningTests.Agreement;

    /// <summary>Figure 2 of Fokkens, Zhang and Bender (2011), with words whose values are a and b.</summary>
    private static readonly TinyGrammar Figure2 =
        Agreement with { Types = Agreement.Types + "c := a. d := a & b. e := a & b. f := b." };

    [Fact]
    public void The_hierarchy_of_Figure_2_has_the_subsumption_table_of_Figure_3()
    {
        var grammar = new Reduced(Figure2);
        string[] names = ["*top*", "a", "b", "c", "d", "e", "f", grammar.Meet("a", "b")!];

        Assert.Equal(
            ["11111111", "01011101", "00101111", "00010000", "00001000", "00000100", "00000010", "00001101"],
            names.Select(row => string.Concat(
                names.Select(column => grammar.Types.Subsumes(grammar.Find(row), grammar.Find(column)) ? 1 : 0))));
    }

    [Fact]
    public void In_Figure_2_cleaning_keeps_the_bounds_of_the_generated_type_and_compression_only_that_type()
    {
        var grammar = new Reduced(Figure2);
        string[] names = ["a", "b", "c", "d", "e", "f", grammar.Meet("a", "b")!];

        Assert.Equal(["a", "b", "d", "e", names[^1]], names.Where(grammar.Cleaned.Names.Contains));
        Assert.Equal(["a", "b", names[^1]], names.Where(grammar.Compressed.Defined.Contains));
        Assert.Equal(["a", "b", names[^1]], names.Where(grammar.WithCompressedTables.Names.Contains));
    }

    [Fact]
    public void The_constraints_of_a_supertype_that_no_node_has_are_pushed_down()
    {
        var grammar = new Reduced(new TinyGrammar
        {
            Types = """"
                word := sign & [ LEFT *top*, RIGHT *top* ].
                shared := word & [ LEFT #x & "say \"a\\b\"", RIGHT #x ].
                noun := shared & [ CAT n ] """A "noun".""".
                verb := shared & [ CAT s ].
                """",
            Lexicon = """dog := noun & [ STEM < "dog" > ]. rain := verb & [ STEM < "rain" > ].""",
        });

        Assert.Equal(
            """""
            word := sign &
              [ LEFT *top*,
                RIGHT *top* ].
            noun := word &
              [ CAT n,
                LEFT #1 & "say \"a\\b\"",
                RIGHT #1 ]
              """A \"noun\".""".
            verb := word &
              [ CAT s,
                LEFT #1 & "say \"a\\b\"",
                RIGHT #1 ].
            """"",
            grammar.Compressed.Grammar.Sources.Files["types.tdl"]);
        AssertSameStructure(grammar, "rain");
    }

    [Fact]
    public void A_feature_moves_down_to_its_only_bearer_and_an_instance_names_the_type_that_it_ends_with()
    {
        var grammar = new Reduced(new TinyGrammar
        {
            Types = "p := sign & [ F bool ]. q := sign & [ CAT s ]. pq := p & q.",
            Lexicon = """rain := p & q & [ STEM < "rain" >, F + ]. ; as it was""",
        });

        var files = grammar.Compressed.Grammar.Sources.Files;

        Assert.Equal("""rain := pq & pq & [ STEM < "rain" >, F + ]. ; as it was""", files["lexicon.tdl"]);
        Assert.Equal("pq := sign &\n  [ CAT s,\n    F bool ].", files["types.tdl"].TrimStart());
        AssertSameStructure(grammar, "rain");
    }

    [Fact]
    public void A_clash_in_an_instance_is_traced_to_a_supertype_that_the_tables_lack()
    {
        var error = Assert.Single(new TinyGrammar
        {
            Types = "nominal := sign & [ CAT n ]. noun := nominal.",
            Lexicon = """dog := noun & [ STEM < "dog" >, CAT v ].""",
        }.Diagnostics);

        Assert.Contains("'n' (from 'nominal', types.tdl:1:25)", error.Message, StringComparison.Ordinal);
    }

    private static void AssertSameStructure(Reduced grammar, string sentence)
    {
        Assert.Equal(Structure(grammar), Structure(grammar.Compressed));
        Assert.Equal(Structure(grammar), Structure(grammar.WithCompressedTables));

        string Structure(Reduced some) => some.Engines.Parse(sentence).Readings.Single().Structure.ToString();
    }
}
