using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.ChartMapping;

public class LatticeWordTests
{
    private const string Lexicon = """
        dog := word & [ STEM < "dog" >, GUESS - ].
        hot-dog := word & [ STEM < "hot", "dog" >, GUESS - ].
        """;

    private const string Guess = """guess := word & [ STEM < "_guess_" >, GUESS +, TOKENS < [] > ].""";

    private const string Plural = """
        plural := %suffix (* s) word & [ TOKENS #t, LAST-TOKEN #l, NAME #n, GUESS #g, STEM < "plural" >,
          ARGS < word & [ TOKENS #t, LAST-TOKEN #l, STEM.FIRST #n, GUESS #g ] > ].
        """;

    private static readonly ParseOptions Yy = new() { IsYy = true };

    [Fact]
    public void An_entry_gets_its_first_and_last_tokens()
    {
        var sign = Assert.Single(TokenGrammar.With(lexicon: Lexicon).Compile().Parse(" Hot  dog").Readings).Structure;

        Assert.Equal(("Hot", "1", "9"), (sign["FORM"]!.Type, sign["START"]!.Type, sign["END"]!.Type));
    }

    [Fact]
    public void A_leaf_of_a_derivation_shows_its_tokens() => Assert.Equal(
        """
        (1 dog 0.000000 0 1 ("dog" 2 "token [ +FORM \"dog\" +FROM \"0\" +TO \"3\" +ID diff-list [ LIST cons
        [ FIRST \"0\" REST list ] LAST list ] +TAGS null +PRBS null +DONE bool ]"))
        """.ReplaceLineEndings(" "),
        TokenGrammar.With(lexicon: Lexicon).Compile().Parse("dog").Readings[0].Derivation.ToString());

    [Fact]
    public void A_multiword_entry_is_found_and_inflected_along_any_path()
    {
        var grammar = TokenGrammar.With(lexicon: Lexicon) with { LexicalRules = Plural };

        var result = grammar.Compile().Parse(
            Tokens((5, 7, "hot"), (5, 9, "hotdogs"), (7, 9, "cats"), (7, 9, "dogs")), Yy);

        Assert.Equal(["(plural (hot-dog))"], Brackets.Of(result));
        Assert.Equal("hot dogs", result.Readings[0].Derivation.Daughters[0].Form);
    }

    [Fact]
    public void Readings_that_differ_only_in_their_tokens_come_in_the_order_of_these() => Assert.Equal(
        ["DOG", "Dog", "dog"],
        TokenGrammar.With(lexicon: Lexicon).Compile().Parse(Tokens((0, 1, "DOG"), (0, 1, "Dog"), (0, 1, "dog")), Yy)
            .Readings.Select(reading => reading.Derivation.Form));

    [Theory]
    [InlineData("NN", 1)]
    [InlineData("VB", 0)]
    public void A_generic_entry_takes_any_token_that_unifies(string tag, int readings) => Assert.Equal(
        readings,
        TokenGrammar.With(generics: """noun := word & [ TOKENS < [ +TAGS < "NN", ... >, +PRBS < "0.75", ... > ] > ].""")
            .Compile()
            .Parse($"""(1, 0, 1, <0:3>, 1, "wug", 0, "null", "{tag}" 0.75 "JJ" 2.5e-1)""", Yy)
            .Readings.Count);

    [Theory]
    [InlineData("true", "wug")]
    [InlineData("false", "_guess_")]
    public void A_generic_entry_may_be_spelled_as_the_stem_of_its_token(string overwrites, string stem)
    {
        var grammar = TokenGrammar.With(generics: Guess, settings: $"generics-overwrite-orth := {overwrites}.");

        var readings = (grammar with { LexicalRules = Plural }).Compile().Parse("Wugs").Readings;

        Assert.Equal(stem, readings.Single(reading => reading.Derivation.Name == "plural").Structure["NAME"]!.Type);
    }

    [Fact]
    public void A_result_keeps_its_strings_while_other_sentences_are_parsed()
    {
        var parser = TokenGrammar.With(generics: Guess).Compile().Tables;
        string[] forms = ["wug", "\"blick\"", "dax"];

        var results = Array.ConvertAll(forms, form => parser.Parse(form));

        Assert.Equal(forms, results.Select(result => result.Readings[0].Structure["FORM"]!.Type));
    }

    [Theory]
    [InlineData("dog dog", 1)]
    [InlineData("wug wug", 1)]
    [InlineData("wug dax", 0)]
    public void A_rule_can_compare_the_strings_of_two_words(string sentence, int readings)
    {
        var grammar = TokenGrammar.With(generics: Guess) with
        {
            Rules = "twice := pair & [ ARGS < [ FORM #f ], [ FORM #f ] > ].",
        };
        var engines = grammar.Compile();

        Assert.Equal(readings, engines.Parse(sentence).Readings.Count);
        Assert.Equal(readings, engines.Parse(sentence, new ParseOptions { Packing = false }).Readings.Count);
    }

    [Theory]
    [InlineData("""+CONTEXT < [ GUESS - ] >, +INPUT < [ GUESS + ] >, +POSITION "I1@C1" """, "dog wug", "(dog) (guess)")]
    [InlineData("+INPUT < [ GUESS +, FORM ^d.g$ ] >", "dog wug", "(dog) (guess)")]
    [InlineData("+CONTEXT < [ GUESS -, FORM #f ] >, +INPUT < [ GUESS +, FORM #f ] >", "wug dog", "(guess) (dog)")]
    public void Lexical_filtering_removes_words(string filter, string sentence, string words) => Assert.Equal(
        [$"(pair-rule {words})"],
        Brackets.Of(TokenGrammar.With(lexicon: Lexicon, generics: Guess, filters: $"f := mapping & [ {filter} ].")
            .Compile().Parse(sentence)));

    [Fact]
    public void A_filter_with_an_output_is_ignored_with_a_warning() =>
        Assert.Equal("GG1404", Assert.Single(TokenGrammar.With(filters: "f := one-one.").Diagnostics).Rule.Id);

    [Theory]
    [InlineData(
        "dog Wug dog dax", """unknown words "Wug" (token 2, characters 4:7), "dax" (token 4, characters 12:15)""")]
    [InlineData("dog dog-wug", """unknown word "wug" (token 2, characters 4:11)""")]
    [InlineData("dog ! dog", """unknown word "!" (token 2, characters 4:5)""")]
    public void An_unknown_word_is_named_with_its_place_in_the_input(string sentence, string message) => Assert.Equal(
        message,
        TokenGrammar.With(
            """
            lower := one-one & [ +INPUT < [ +FORM ^([A-Z].*)$ ] >, +OUTPUT < [ +FORM "${lc(I1:+FORM:1)}" ] > ].
            split := mapping & [ +INPUT < [ +FORM ^(.+)-(.+)$, +FROM #f, +TO #t ] >, +POSITION "O1<O2, I1@O1, I1@O2",
              +OUTPUT < [ +FORM "${I1:+FORM:1}", +FROM #f, +TO #t ], [ +FORM "${I1:+FORM:2}", +FROM #f, +TO #t ] > ].
            drop := mapping & [ +INPUT < [ +FORM "!" ] > ].
            """,
            Lexicon).Compile().Parse(sentence).Error?.Message);

    [Fact]
    public void An_unknown_token_without_a_span_is_named_alike_in_any_culture() => Assert.Equal(
        """unknown word "wug" (token 1, characters -1:-1)""",
        Cultures.Under(Cultures.Odd(""), () => EnglishGrammar.Parser.Parse(Tokens((0, 1, "wug")), Yy).Error?.Message));

    [Fact]
    public void An_empty_sentence_has_no_readings()
    {
        var engines = TokenGrammar.With("r := one-one.", Lexicon).Compile();

        Assert.Equal([" 0"], Engines.Summary(engines.Parse("")));
        Assert.Equal([" 0"], Engines.Summary(engines.Parse(" ", Yy)));
    }

    [Fact]
    public void A_grammar_without_token_mapping_parses_a_lattice() => Assert.Equal(
        """(1 dog 0.000000 0 1 ("dog"))""",
        Assert.Single(new TinyGrammar { Lexicon = """dog := sign & [ STEM < "dog" >, CAT s ].""" }.Compile()
            .Parse(Tokens((3, 4, "dig"), (3, 4, "dog")), Yy).Readings).Derivation.ToString());

    [Fact]
    public void A_lattice_is_written_as_it_was_read()
    {
        const string Lattice = """(7, 0, 1, <0:4>, 1, "a\"\\b", 0, "null", "NN" 0.9 "VB" 0.1)""";

        Assert.Equal(Lattice, TokenGrammar.With().Compile().Parse(Lattice, Yy).InitialYy);
    }

    [Theory]
    [InlineData("dog", "at character 1: expected '(', found 'dog'")]
    [InlineData("(1, 0, x", "at character 8: expected the end vertex, found 'x'")]
    [InlineData("(1, 2, 2, 1", "at character 8: expected an end vertex above 2, found '2, 1'")]
    [InlineData("(1, 0, 1, 1, \"dog", "at character 18: expected '\"', found the end")]
    [InlineData(
        "(1, 0, 1, 1, \"a\", 0, \"null\", \"NN\")", "at character 34: expected the tag's probability, found ')'")]
    public void A_malformed_lattice_is_an_error_that_says_where(string lattice, string message) =>
        Assert.Equal("malformed YY input " + message, EnglishGrammar.Parser.Parse(lattice, Yy).Error?.Message);

    private static string Tokens(params (int From, int To, string Form)[] tokens) => string.Concat(
        tokens.Select((token, i) => $"""({i}, {token.From}, {token.To}, 1, "{token.Form}", 0, "null")"""));
}
