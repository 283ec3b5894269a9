using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Parsing;

public class MorphologyTests
{
    private static readonly TinyGrammar Grammar = new()
    {
        Types = """
            noun := sign & [ CAT n ].
            plural-rule := sign & [ CAT s, ARGS < [ CAT n ] > ].
            mark-rule := sign & [ CAT s, ARGS < [ CAT s ] > ].
            """,
        Lexicon = """
            dog := noun & [ STEM < "dog" > ].       fly := noun & [ STEM < "fly" > ].
            quiz := noun & [ STEM < "quiz" > ].     mouse := noun & [ STEM < "mouse" > ].
            sheep := noun & [ STEM < "sheep" > ].   öl := noun & [ STEM < "Öl" > ].
            hot-dog := noun & [ STEM < "hot", "dog" > ].
            field-mouse := noun & [ STEM < "big", "field", "mouse" > ].
            bark := sign & [ STEM < "bark" >, CAT v ].
            """,
        LexicalRules = """
            %(letter-set (!c lz))
            %(wild-card (?v aeiou))
            plural := %suffix (* s) (!cy !cies) (i!c i!c!ces) (g g?vn)
              plural-rule.
            un := %prefix (* un)
              sign & [ CAT n, ARGS < [ CAT n ] > ].
            bang := %suffix (* \!)
              mark-rule.
            nominal := sign & [ CAT n, ARGS < [ CAT v ] > ].
            """,
        Settings = "irregular-forms := irregs.tab. ortho-max-rules := 4.",
        Files = { ["irregs.tab"] = "\"\nmice PLURAL mouse\nsheep PLURAL sheep\n\"" },
    };

    private static readonly Engines Parser = Grammar.Compile();

    [Theory]
    [InlineData("dogs", "(plural (dog))")]
    [InlineData("DOGS", "(plural (dog))")]
    [InlineData("öls", "(plural (öl))")]
    [InlineData("flies", "(plural (fly))")]
    [InlineData("quizzes", "(plural (quiz))")]
    [InlineData("dogen", "(plural (dog))")]
    [InlineData("mice", "(plural (mouse))")]
    [InlineData("sheep", "(plural (sheep))")]
    [InlineData("barks", "(plural (nominal (bark)))")]
    [InlineData("ununmice!", null)]
    [InlineData("undogs!!", "(bang (bang (plural (un (dog)))))")]
    [InlineData("mice!", "(bang (plural (mouse)))")]
    [InlineData("hot dogs", "(plural (hot-dog))")]
    [InlineData("unbig field mice", "(plural (un (field-mouse)))")]
    public void A_word_is_analysed_by_its_spelling(string word, string? expected) =>
        Assert.Equal(expected is null ? [] : [expected], Brackets.Of(Parser.Parse(word)));

    [Theory]
    [InlineData("quizles")] // a letter set stands for one letter throughout
    [InlineData("dogyn")]
    [InlineData("mouses")] // blocked by the irregular form
    [InlineData("dog!")] // the rules do not unify
    [InlineData("undogs!!!")] // more than ortho-max-rules
    [InlineData("hots dog")]
    [InlineData("big fields mouse")]
    public void A_misspelled_word_is_unknown(string word) =>
        Assert.Equal(ParseErrorKind.UnknownWord, Parser.Parse(word).Error?.Kind);

    [Fact]
    public void A_regular_form_may_stand_beside_an_irregular_one()
    {
        var parser = (Grammar with { Settings = Grammar.Settings + " irregular-forms-only := no." }).Compile();

        Assert.Equal(["(plural (mouse))"], Brackets.Of(parser.Parse("mouses")));
    }

    [Fact]
    public void An_unknown_word_is_named_with_its_position()
    {
        var result = Parser.Parse("dogs  Cats dogs x");

        Assert.Empty(result.Readings);
        Assert.Equal(
            "unknown words \"Cats\" (token 2, characters 6:10), \"x\" (token 4, characters 16:17)",
            result.Error!.Message);
        Assert.Equal(["Cats", "x"], result.Error.Tokens.Select(token => token.Form));
    }

    [Fact]
    public void A_lexical_rule_that_feeds_itself_ends_in_an_error()
    {
        var parser = (Grammar with { LexicalRules = "again := sign & [ ARGS < sign > ].", Settings = "" }).Compile();

        Assert.Equal("lexical rule again applies without end to dog", parser.Parse("dog").Error?.Message);
    }
}
