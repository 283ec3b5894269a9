using GrammarGen.ChartMapping;
using GrammarGen.Compiler;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Tagging;

public class TaggerTests
{
    // A model-written model: a noun starts a sentence or follows a determiner, and a verb follows a noun.
    internal const string Model = """
        tags 6
        0 . 10 -1.8
        1 DT 10 -1.8
        2 NN 10 -1.8
        3 VBZ 10 -1.8
        4 NNP 10 -1.8
        5 RB 10 -1.8

        words 5
        0 "" 5 1
        > 0 . 0.000000
        1 "the" 5 1
        > 1 DT 0.000000
        2 "walks" 5 2
        > 3 VBZ -0.5
        > 2 NN -0.9
        3 "everything" 5 1
        > 1 DT 0.000000
        4 "us" 5 1
        > 1 DT 0.000000

        hmm states 3
        state 1 0 1
        > 0 -0.1
        state 2 1 1
        > 0 -0.1
        state 3 2 1
        > 1 -0.1
        """;

    [Theory]
    [InlineData("the walks walks", "DT NN VBZ")]
    [InlineData("walks", "VBZ")]
    [InlineData("the blicket", "DT NN")]
    [InlineData("oddly", "RB")]
    [InlineData("gorps", "VBZ")]
    [InlineData("the walks walks Kim !", "DT NN VBZ NNP .")]
    [InlineData("(the)", "DT")]
    [InlineData("Everything", "DT")]
    [InlineData("US", "NNP")]
    [InlineData("", "")]
    public void Words_get_their_likeliest_tags(string sentence, string tags)
    {
        var engines = With(Model).Compile();
        Assert.All([engines.Tables, engines.Generated], parser =>
        {
            var tokens = YyReader.Read(parser.Parse(sentence).InitialYy);
            Assert.Equal(tags, string.Join(" ", tokens.Select(token => Assert.Single(token.Tags).Name)));
            Assert.All(tokens, token => Assert.Equal(1, token.Tags[0].Probability));
        });
    }

    [Theory]
    [InlineData("tags 6", "tags 600", 1, "a whole number below 129")]
    [InlineData("0 . 10", "0 END 10", 1, "lacks the tag '.'")]
    [InlineData("2 NN 10", "3 NN 10", 4, "the tag with the number 2")]
    [InlineData("words 5", "words 6", 22, "NUMBER \"WORD\" COUNT LINES")]
    [InlineData("\"the\"", "the", 12, "NUMBER \"WORD\" COUNT LINES")]
    [InlineData("> 3 VBZ", "> 6 VBZ", 15, "below 6, but found '6'")]
    [InlineData("-0.9", "NaN", 16, "the logarithm of a probability")]
    [InlineData("states 3", "states 4", 28, "The model ends here")]
    [InlineData("states 3", "states 2", 27, "goes on after its last state")]
    [InlineData(Model, "", 1, "The model ends here")]
    public void Damage_is_reported_at_its_line(string good, string bad, int line, string message)
    {
        var diagnostic = Assert.Single(With(Model.Replace(good, bad, StringComparison.Ordinal)).Diagnostics);
        Assert.Equal($"GG1510 m.hmm:{line}:1", $"{diagnostic.Rule.Id} {diagnostic.Location}");
        Assert.Contains(message, diagnostic.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("english-pos-tagger := yes.", "GG1301 config.tdl:2:1")]
    [InlineData("english-pos-tagger := yes.\npost-model-path := m.hmm.", "GG1001 config.tdl:3:20")]
    public void A_missing_model_is_reported_at_its_setting(string settings, string finding) =>
        Assert.Equal([finding], Loaded.With(settings).Findings);

    [Fact]
    public void The_model_is_among_the_files_of_the_grammar() =>
        Assert.Contains("m.hmm", GrammarLoader.FindFiles("config.tdl", With(Model).Sources()));

    private static TinyGrammar With(string model) => new()
    {
        Settings = "english-pos-tagger := enabled. post-model-path := m.hmm.",
        Files = { ["m.hmm"] = model },
    };
}
