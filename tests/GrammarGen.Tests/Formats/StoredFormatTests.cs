using System.Globalization;
using System.Text.RegularExpressions;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Formats;

/// <summary>
/// Release 0.1.0 made the files in version-1 from the grammars in grammars/, and users have files like them. They are
/// never edited or made anew: if a test here fails, the product has broken a promise.
/// </summary>
public sealed class StoredFormatTests : IDisposable
{
    private const string Equi = "Sandy wants to give Kim to Kim";

    private const string EquiTree = "(head-subj (sandy Sandy) (head-comps (wants wants) (head-comps (to-inf to) "
        + "(head-comps (head-comps (give give) (kim Kim)) (head-comps (to-p to) (kim Kim))))))";

    private const string DogTree = "(S (NP (N she)) (VP (V sees) (NP (D the) (NP (N (A old) (N dog))))))";

    private readonly TemporaryFolder _folder = new();

    public StoredFormatTests()
    {
        _folder.Copy(FrozenFiles.Folder, ".");

        // The HPSG as it was then, which its .tag carries.
        foreach (Match source in Regex.Matches(Read("kasper.tag"), "(?m)^source \"(.*)\"\n(\\|.*\n)*"))
        {
            var lines = source.Groups[2].Captures.Select(line => line.Value[1..^1]);
            _folder.Write(source.Groups[1].Value, string.Join('\n', lines));
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("english.tag", "she sees the old dog", DogTree)]
    [InlineData("kasper.tag", Equi, EquiTree)]
    [InlineData("kasper.ltig", "Sandy gives Kim to Sandy", "(head-subj (sandy Sandy) (head-comps (gives gives) "
        + "(head-comps (kim Kim) (head-comps (to-p to) (sandy Sandy)))))")]
    public void A_grammar_gives_its_tree(string grammar, string sentence, string tree) =>
        Assert.Equal(new Tool(0, tree + "\n\n", ""), Parse(grammar, sentence, "--format", "tree"));

    [Fact]
    public void A_relational_grammar_gives_its_relations() => Assert.Contains(
        "relations: C(be, give) 3(give, Mary) 1(give, _) 2(give, tea)\n",
        Parse("paper.sfg", "tea was given to Mary").Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("english.tag", "english.ebl", "she sees the old dog", DogTree)]
    [InlineData("kasper.tag", "kasper.ebl", Equi, EquiTree)]
    [InlineData("config.tdl", "kasper.ebl", Equi, EquiTree)]
    public void A_transducer_guides_the_stapler(string grammar, string transducer, string sentence, string tree) =>
        Assert.Equal(new Tool(0, tree + "\n\n", ""), Staple(grammar, transducer, sentence));

    [Fact]
    public void A_transducer_outlasts_a_release_that_names_and_numbers_compiled_trees_otherwise()
    {
        string renamed = Regex.Replace(Read("kasper.tag"), @"(?m)^[^|\n].*", RenameAll);
        var trees = new Stack<string>(Regex.Matches(renamed, "(?m)^tree .*").Select(line => line.Value));
        _folder.Write("later.tag", Regex.Replace(renamed, "(?m)^tree .*", _ => trees.Pop()));

        Assert.Equal(new Tool(0, EquiTree + "\n\n", ""), Staple("later.tag", "kasper.ebl", Equi));

        // Each tree takes the name of another, so a name that was taken at its word would mislead.
        static string RenameAll(Match line) => Regex.Replace(
            line.Value.Replace("equi-verb", "control-verb"),
            @"(?<=\b(alpha|beta))\d+",
            number => $"{int.Parse(number.Value, CultureInfo.InvariantCulture) + 1}");
    }

    [Fact]
    public void A_transducer_is_stale_if_one_of_its_trees_has_become_another()
    {
        _folder.Write("edited.tag", Read("kasper.tag").Replace("changes beta5\n", "changes beta5 = head-comps\n"));

        var run = Staple("edited.tag", "kasper.ebl", Equi);

        Assert.Equal(1, run.Status);
        Assert.Contains("stale: the grammar has no tree or tag 'beta5'", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_profile_agrees_with_its_grammar() => Assert.EndsWith(
        "5 items: 5 same, 0 gained, 0 lost, 0 changed, 0 unfinished, 0 skipped\n",
        Tool.Run(["test", "-g", _folder.PathOf("config.tdl"), _folder.PathOf("kasper-profile")]).Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("english.tag")]
    [InlineData("english.ebl")]
    [InlineData("kasper.ltig")]
    [InlineData("paper.sfg")]
    public void A_later_version_is_refused_at_its_first_line_and_for_that_alone(string file)
    {
        string format = Path.GetExtension(file)[1..];
        _folder.Write(file, $"{format} 2\na ) new statement\n" + Read(file).Split('\n', 2)[1]);

        var run = format == "ebl" ? Staple("english.tag", file, "she sleeps") : Parse(file, "she sleeps");

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Single(Regex.Matches(run.Error, @"GG\d{4}"));
        Assert.Matches($@"{file}\(1,\d+\): .*version 2 of \.{format}, and this GrammarGen reads 1", run.Error);
    }

    private string Read(string file) => File.ReadAllText(_folder.PathOf(file));

    private Tool Parse(string grammar, string sentence, params string[] options) =>
        Tool.Run(["parse", "-g", _folder.PathOf(grammar), .. options], sentence);

    private Tool Staple(string grammar, string transducer, string sentence) =>
        Parse(grammar, sentence, "--ebl", _folder.PathOf(transducer), "--strategy", "stapler", "--format", "tree");
}
