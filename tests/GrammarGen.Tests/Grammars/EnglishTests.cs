using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Grammars;

public class EnglishTests
{
    [Theory]
    [InlineData("the dog barks", "the dog bark")]
    [InlineData("the dogs bark", "the dogs barks")]
    [InlineData("these dogs barked", "this dogs barked")]
    [InlineData("a sheep sleeps", "a sheep sleep")]
    [InlineData("I sleep", "I sleeps")]
    [InlineData("dogs bark", "dog barks")]
    [InlineData("she likes them", "her likes they")]
    [InlineData("Kim sleeps", "the Kim sleeps")]
    [InlineData("Kim chased the cat", "Kim chased")]
    [InlineData("Kim slept", "Kim slept the cat")]
    [InlineData("Kim ate", "Kim ate a bone a bone")]
    [InlineData("Kim gave the dog a bone", "Kim gave a bone")]
    [InlineData("Kim thinks dogs bark", "Kim thinks bark")]
    [InlineData("the big old dog barks", "the dog old barks")]
    [InlineData("you like New York", "you like New York New York")]
    public void The_first_has_one_reading_and_the_second_none(string good, string bad)
    {
        Assert.Single(Parse(good).Readings);
        Assert.Empty(Parse(bad).Readings);
        Assert.Null(Parse(bad).Error);
    }

    [Theory]
    [InlineData("the foxes slept", "the foxs slept")]
    [InlineData("the puppies slept", "the puppys slept")]
    [InlineData("the mice slept", "the mouses slept")]
    [InlineData("the ice creams slept", "the ices cream slept")]
    [InlineData("Kim slept", "Kim sleeped")]
    [InlineData("Kim watches me", "Kim watchs me")]
    [InlineData("Kim carried me", "Kim carryed me")]
    [InlineData("Kim says I sleep", "Kim saies I sleep")]
    public void A_misspelt_form_is_an_unknown_word(string good, string bad)
    {
        Assert.Single(Parse(good).Readings);
        Assert.Equal(ParseErrorKind.UnknownWord, Parse(bad).Error?.Kind);
    }

    [Theory]
    [InlineData("the old dog in the park barks", 1)]
    [InlineData("Kim saw the dog with the telescope", 2)]
    [InlineData("Kim saw the dog on the hill with the telescope", 5)]
    [InlineData("Kim saw the dog on the hill in the park with the telescope", 14)]
    public void Prepositional_phrases_attach_in_a_Catalan_number_of_ways(string sentence, int readings) =>
        Assert.Equal(readings, Parse(sentence).Readings.Count);

    [Fact]
    public void Readings_are_counted_without_being_listed_though_words_are_selected_as_whole_signs()
    {
        string sentence = EnglishGrammar.WithPhrases(20);

        var result = EnglishGrammar.Parser.Parse(sentence, new ParseOptions { MemoryLimit = 50 << 20 });

        Assert.Equal(24_466_267_020, result.Readings.LongCount);
    }

    [Fact]
    public void Trees_have_labels() => Assert.Equal(
        "(S (NP Kim) (VP (VP (V sleeps)) (PP (P in) (NP (Det the) (N (N park))))))",
        Parse("Kim sleeps in the park").Readings.Single().Tree.ToString());

    [Fact]
    public void The_preprocessor_rewrites_and_drops_punctuation() =>
        Assert.Equal(["I", "like", "New", "York"], Parse("I like NYC!").Tokens.Select(token => token.Form));

    [Theory]
    [InlineData("Every dog barks.", """
        [ LTOP: h0 INDEX: e2 [ e TENSE: pres ]
          RELS: < [ _every_q LBL: h4 ARG0: x3 [ x PERS: 3 NUM: sg ] RSTR: h5 BODY: h6 ] [ _dog_n LBL: h7 ARG0: x3 ]
                  [ _bark_v LBL: h1 ARG0: e2 ARG1: x3 ] >
          HCONS: < h0 qeq h1 h5 qeq h7 > ]
        """)]
    [InlineData("Kim thought old dogs sleep", """
        [ LTOP: h0 INDEX: e2 [ e TENSE: past ]
          RELS: < [ named LBL: h4 ARG0: x3 [ x PERS: 3 NUM: sg ] CARG: "Kim" ]
                  [ proper_q LBL: h5 ARG0: x3 RSTR: h6 BODY: h7 ]
                  [ _think_v LBL: h1 ARG0: e2 ARG1: x3 ARG2: h8 ]
                  [ udef_q LBL: h9 ARG0: x10 [ x PERS: 3 NUM: pl ] RSTR: h11 BODY: h12 ]
                  [ _old_a LBL: h13 ARG0: e14 [ e TENSE: untensed ] ARG1: x10 ] [ _dog_n LBL: h13 ARG0: x10 ]
                  [ _sleep_v LBL: h15 ARG0: e16 [ e TENSE: pres ] ARG1: x10 ] >
          HCONS: < h0 qeq h1 h6 qeq h4 h8 qeq h15 h11 qeq h13 > ]
        """)]
    public void A_sentence_has_its_meaning(string sentence, string expected)
    {
        var mrs = Parse(sentence).Readings.Single().Mrs;

        Assert.True(MrsIsomorphism.AreIsomorphic(SimpleMrsReader.Read(expected), mrs), mrs.ToString());
    }

    private static ParseResult Parse(string sentence) => EnglishGrammar.Parser.Parse(sentence);
}
