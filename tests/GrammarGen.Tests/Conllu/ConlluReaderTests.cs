using GrammarGen.Conllu;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Conllu;

public class ConlluReaderTests
{
    private const string Good = "1 go go VERB _ _ 0 root _ _";

    [Fact]
    public void CoNLL_U_on_standard_input_may_start_with_any_metadata()
    {
        using var folder = new TemporaryFolder();
        const string Input = "# generator = some tagger\n# sent_id = 1\n1\ta\t_\t_\t_\t_\t_\t_\t_\t_\n\n";
        string grammar = folder.Write("g.tag", "tag 1\nstart S\ntree word = (S \"a\")\n");

        Assert.Equal("1\ta\n", Tool.Run(["parse", "-g", grammar, "--count"], Input).Output);
    }

    [Fact]
    public void Heads_and_relations_are_kept_and_ranges_and_empty_nodes_are_not()
    {
        var sentence = Assert.Single(Read(
            "#sent_id=a",
            "1-2 don't _ _ _ _ _ _ _ _",
            "1 do do AUX VB _ 0 root _ _\r",
            "1.1 it _ _ _ _ _ _ _ _",
            "2 n't _ _ _ _ 1 advmod _ _"));

        Assert.Equal("a", sentence.Id);
        Assert.Equal(
            [new("do", "do", "AUX", "VB", 0, "root"), new("n't", null, null, null, 1, "advmod")], sentence.Words);
    }

    [Theory]
    [InlineData("2 on _", "this line has 3")]
    [InlineData("3 on _ _ _ _ 1 _ _ _", "the ID is '3', where 2 is due")]
    [InlineData("2  _ _ _ _ 1 _ _ _", "field 2 is empty")]
    [InlineData("2 on _ _ _ _ -1 _ _ _", "no number")]
    [InlineData("2 on _ _ _ _ 2 _ _ _", "its own HEAD")]
    [InlineData("2 on _ _ _ _ 9 _ _ _", "the last word is 2")]
    public void A_fault_is_placed_at_its_line_and_spoils_one_sentence(string line, string error)
    {
        var sentences = Read(Good, line, "", "", Good);

        Assert.Equal([(2L, 0), (5L, 1)], sentences.Select(sentence => (sentence.Line, sentence.Words.Count)));
        Assert.Contains(error, sentences[0].Error, StringComparison.Ordinal);
        Assert.Null(sentences[1].Error);
    }

    private static List<ConlluSentence> Read(params string[] lines) =>
        [.. ConlluReader.ReadAll(string.Join('\n', lines).Replace(' ', '\t'))];
}
