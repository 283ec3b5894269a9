using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Commands;

/// <summary>The commands other than parse, on a copy of the English grammar that a test may edit.</summary>
public sealed class GrammarCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public GrammarCommandTests() => _folder.Copy(EnglishGrammar.Folder, "english");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_passes_a_good_grammar() => Assert.Equal(new Tool(0, "", "0 errors, 0 warnings\n"), Run("check"));

    [Fact]
    public void Check_places_an_error_in_its_file()
    {
        string lexicon = _folder.Write("english/lexicon.tdl", "\nwug := noun-stme & [ ORTH < \"wug\" > ].\n");

        var run = Run("check", "--format", "json");

        var error = run.Json.Single(line => line.GetProperty("severity").GetString() == "error");
        Assert.Equal(1, run.Status);
        Assert.Equal(
            ["id", "severity", "file", "line", "column", "subject", "message"],
            error.EnumerateObject().Select(property => property.Name));
        Assert.Equal(
            (lexicon, 2, 8),
            (Path.GetFullPath(error.GetProperty("file").GetString()!),
                error.GetProperty("line").GetInt32(),
                error.GetProperty("column").GetInt32()));
    }

    [Fact]
    public void A_file_with_invalid_bytes_is_an_error_that_says_where()
    {
        _folder.Write("english/lexicon.tdl", [.. ";\n; caf"u8, 0xE9, .. "\n"u8]);

        var run = Run("parse");

        Assert.Equal((1, ""), (run.Status, run.Output));
        run.Error.Says("lexicon.tdl': invalid UTF-8 (hex E9) at line 2, column 6");
    }

    [Fact]
    public void An_edit_is_seen_through_the_cache_and_warnings_are_kept()
    {
        Assert.Equal(0, Run("check").Status);
        File.AppendAllText(_folder.PathOf("english/irregs.tab"), "two fields\n");

        var first = Run("check");

        Assert.Contains(": warning GG", first.Output, StringComparison.Ordinal);
        Assert.Equal(first, Run("check"));
    }

    [Fact]
    public void Test_shows_what_was_gained_lost_and_changed()
    {
        string bark = EnglishGrammar.Parser.Parse("dogs bark").Readings[0].Mrs.ToString();
        string sleep = EnglishGrammar.Parser.Parse("dogs sleep").Readings[0].Mrs.ToString();
        string profile = WriteProfile(
            "1@1@dogs bark\n2@0@dogs bark\n3@1@dogs barks\n4@1@dogs sleep\n5@2@dogs bark\n6@0@wugs bark\n",
            "1@1@1\n2@2@0\n3@3@1\n4@4@1\n5@5@0\n6@6@0\n",
            $"1@{bark}\n3@{bark}\n4@{bark}\n");

        Assert.Equal(
            new Tool(1, $"""
                gained 2: dogs bark
                  0 readings before, 1 now, 0 in both
                  + {bark}
                lost 3: dogs barks
                  1 reading before, 0 now, 0 in both
                  - {bark}
                changed 4: dogs sleep
                  1 reading before, 1 now, 0 in both
                  - {bark}
                  + {sleep}
                {profile}: 6 items: 2 same, 1 gained, 1 lost, 1 changed, 0 unfinished, 1 skipped

                """, ""),
            Run("test", profile));
    }

    [Fact]
    public void Test_passes_a_profile_that_stores_only_some_of_its_readings()
    {
        const string Sentence = "Kim saw the dog in the park";
        var chosen = EnglishGrammar.Parser.Parse(Sentence).Readings[1].Mrs;

        Assert.Equal(0, Run("test", WriteProfile($"1@1@{Sentence}", "1@1@2", $"1@{chosen}")).Status);
    }

    [Fact]
    public void Test_does_not_pass_what_it_could_not_compare()
    {
        Assert.Equal(1, Run("test", _folder.PathOf("english")).Status);
        Assert.Equal(1, Run("test", WriteProfile("1@1@dogs bark", "", "")).Status);
        string tooLong = Repetition.Sentence("dog", 9999);
        Assert.Equal(1, Run("test", WriteProfile($"1@0@{tooLong}", "1@1@0", "")).Status);
    }

    [Fact]
    public void Publish_leaves_an_earlier_binary_alone_if_the_grammar_is_bad()
    {
        string binary = _folder.Write("out/parser", "earlier");
        _folder.Write("english/rules.tdl", "broken := [");

        Assert.Equal(1, Run("publish", "-o", _folder.PathOf("out")).Status);
        Assert.Equal([binary], Directory.GetFiles(_folder.PathOf("out")));
        Assert.Equal("earlier", File.ReadAllText(binary));
    }

    [Fact]
    public void Publish_says_at_once_that_it_cannot_write()
    {
        var run = Run("publish", "-o", _folder.Write("a-file", ""));

        Assert.Equal(1, run.Status);
        Assert.Contains("error: cannot write", run.Error, StringComparison.Ordinal);
    }

    private string WriteProfile(string item, string parse, string result) =>
        SmallProfile.Write(_folder, item, parse, result);

    private Tool Run(string command, params string[] options) =>
        Tool.Run([command, "-g", _folder.PathOf("english/config.tdl"), .. options], cache: _folder.PathOf("cache"));
}
