using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;
using static GrammarGen.Tests.Support.EnglishGrammar;

namespace GrammarGen.Tests.Profiles;

/// <summary>The command test on treebanks, and the profiles that it writes.</summary>
public sealed class TreebankTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private string Gold => _folder.PathOf("gold");

    private string New => _folder.PathOf("new");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("item")]
    [InlineData("item.gz", "--gzip")]
    public void A_profile_made_from_a_skeleton_passes_its_own_test(string file, params string[] options)
    {
        string[] sentences = ["dogs bark", "a@b \\s wüg", WithPhrases(8)];
        WriteGold(sentences, _ => { });

        Assert.Equal(0, Test([Gold, "-o", New, .. options]).Status);

        Assert.True(File.Exists(Path.Combine(New, file)));
        Assert.Equal(
            sentences.Zip([1L, 0, 4862], [1, 0, 1000]),
            GoldItem.ReadAll(New).Select(item => (item.Input, item.Readings!.Value, item.Results.Count)));
        Assert.Contains("3 items: 3 same", Test(New).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_profile_that_was_cut_short_is_tested_with_the_same_limit()
    {
        WriteGold([WithPhrases(2)], _ => { });
        Test(Gold, "-o", New, "-n", "2");

        Assert.Equal((0, 1), (Test(New, "-n", "2").Status, Test(New).Status));
    }

    [Fact]
    public void Nothing_is_written_over_and_nothing_is_left_after_a_failure()
    {
        WriteGold(["dogs bark"], gold => AddParse(gold, 0, "(", "["));

        Assert.Contains("is not written over", Test(Gold, "-o", Gold).Error, StringComparison.Ordinal);
        Assert.Contains("in the field 'derivation'", Test(Gold, "-o", New).Error, StringComparison.Ordinal);
        Assert.Equal([Gold], Directory.GetFileSystemEntries(_folder.Root));
    }

    [Fact]
    public void The_chosen_tree_is_found_among_billions()
    {
        var chosen = EnglishGrammar.Parser.Parse(WithPhrases(20)).Readings[1500];
        WriteGold([WithPhrases(20)], gold => AddParse(gold, 0, chosen.Derivation, chosen.Mrs));

        const string Found = "1 chosen tree: 1 found, 0 ranked first\n";
        Assert.EndsWith(Found, Test(Gold, "-o", New).Output, StringComparison.Ordinal);
        Assert.EndsWith(Found, Test(New).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_treebank_is_judged_by_its_trees()
    {
        var bark = EnglishGrammar.Parser.Parse("dogs bark").Readings[0];
        var sleep = EnglishGrammar.Parser.Parse("dogs sleep").Readings[0];
        WriteGold([.. Enumerable.Repeat("dogs bark", 4)], gold =>
        {
            AddParse(gold, 0, bark.Derivation, bark.Mrs);
            AddParse(gold, 1, bark.Derivation, sleep.Mrs);
            AddParse(gold, 2, $"{bark.Derivation}".Replace(" dog ", " hound ", StringComparison.Ordinal), bark.Mrs);
            gold.Add("parse", [new("parse-id", 3), new("i-id", 3), new("readings", 0)]);
        });

        Assert.Equal(
            new Tool(1, $"""
                changed 1: dogs bark
                  the chosen tree is there, with another MRS
                  - {sleep.Mrs}
                  + {bark.Mrs}
                lost 2: dogs bark
                  the chosen tree is not among the readings; the grammar lacks hound
                gained 3: dogs bark
                  it has readings, and no chosen tree
                {Gold}: 4 items: 1 same, 1 gained, 1 lost, 1 changed, 0 unfinished, 0 skipped
                {Gold}: 3 chosen trees: 2 found, 2 ranked first

                """, ""),
            Test(Gold));
    }

    private static Tool Test(params string[] arguments) =>
        Tool.Run(["test", "-g", EnglishGrammar.Config, .. arguments]);

    private static void AddParse(ProfileWriter gold, int item, object derivation, object mrs)
    {
        Field parse = new("parse-id", item), result = new("result-id", 0);
        gold.Add("parse", [parse, new("i-id", item), new("readings", 1)]);
        gold.Add("result", [parse, result, new("derivation", derivation), new("mrs", mrs)]);
        gold.Add("preference", parse, result);
    }

    private void WriteGold(string[] sentences, Action<ProfileWriter> addParses)
    {
        using var gold = new ProfileWriter(Gold, compresses: false);
        foreach (var (id, sentence) in sentences.Index())
        {
            gold.Add("item", [new("i-id", id), new("i-input", sentence), new("i-wf", 1)]);
        }

        addParses(gold);
        gold.Commit();
    }
}
