using System.Xml.Linq;
using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

/// <summary>The commands of the manual, as they stand there. The feed runs those that install.</summary>
[Collection(nameof(LocalFeed))]
public class ManualTests(LocalFeed feed)
{
    private static readonly List<Block> Readme = Page.Read("README.md");

    [Fact]
    public void The_README_has_no_commands_but_those_that_are_run() => Assert.Equal(
        ["Install", "Parse and publish", "A larger sample", "Test"],
        Readme.Where(block => block.Kind == "sh").Select(block => block.Heading).Distinct());

    [Fact]
    public void The_README_publishes_one_file() =>
        Assert.Equal([feed.Parser], Directory.GetFileSystemEntries(Path.GetDirectoryName(feed.Parser)!));

    [Fact]
    public void The_project_lines_of_the_README_print_what_it_shows()
    {
        var blocks = Readme.Under("In a C# project");
        var items = XElement.Parse($"<items>{blocks[0].Text}</items>");
        var shell = feed.NewWorkplace("lines", "grammars/english");
        feed.WriteProject("lines", items.Element("Grammar")!.ToString(), "using App;\n" + blocks[1].Text);

        Assert.Equal(blocks[2].Text, shell.Dotnet("run").Clean());
        Assert.Equal(
            XDocument.Load(Path.Combine(Corpora.Checkout, "src/Directory.Build.props"))
                .Descendants("Version").Single().Value,
            items.Element("PackageReference")!.Attribute("Version")!.Value);
    }

    [Fact]
    public void The_sample_of_the_README_prints_the_request_that_it_says()
    {
        string output = new Shell(Corpora.Checkout, []).Bash(Readme.Under("A larger sample").Single().Text).Clean();

        string request = output.TrimEnd().Split("  request ")[1].Trim();
        Assert.Contains(
            $"`{request}`", File.ReadAllText(Path.Combine(Corpora.Checkout, "README.md")), StringComparison.Ordinal);
    }

    [Fact]
    public void CI_runs_the_test_command_of_the_README() => Assert.Contains(
        Readme.Under("Test").Single().Text.TrimEnd(), File.ReadAllLines(Path.Combine(Corpora.Checkout, ".ci/run")));

    [Fact]
    public void A_test_suite_is_started_from_a_file_of_sentences()
    {
        var shell = feed.NewWorkplace("suite", "grammar");
        feed.Folder.Write("suite/sentences.txt", "the dog barks\nkim@home \\s\n");

        string output = shell.Bash(Page.Read("docs/profiles.md").Under("Starting a test suite").Single().Text).Clean();

        Assert.Contains("gold: 2 items: 2 same,", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_grammar_in_the_style_of_the_LKB_needs_only_the_two_files_that_the_manual_gives()
    {
        var shell = feed.NewWorkplace("lkb");
        feed.Folder.Write("lkb/types.tdl", """
            string := *top*. *list* := *top*. *null* := *list*. *ne-list* := *list* & [ FIRST *top*, REST *list* ].
            *dlist* := *top* & [ LIST *list*, LAST *list* ].
            pos := *top*. stem := pos. noun := pos. verb := pos. clause := pos.
            sign := *top* & [ ORTH *dlist*, HEAD pos, ARGS *list* ].
            label := sign & [ LNAME string ].
            """);
        feed.Folder.Write("lkb/lexicon.tdl", """
            dog := sign & [ ORTH <! "dog" !>, HEAD stem ].
            bark := sign & [ ORTH <! "bark" !>, HEAD verb ].
            """);
        feed.Folder.Write("lkb/rules.tdl", "subject := sign & [ HEAD clause, ARGS < [ HEAD noun ], [ HEAD verb ] > ].");
        feed.Folder.Write("lkb/inflr.tdl", "plural := %suffix (* s) sign & [ HEAD noun, ARGS < [ HEAD stem ] > ].");
        feed.Folder.Write("lkb/lrules.tdl", "");
        feed.Folder.Write("lkb/start.tdl", "start := sign & [ HEAD clause ].");
        feed.Folder.Write("lkb/parse-nodes.tdl", """s := label & [ HEAD clause, LNAME "S" ].""");

        Page.Read("docs/ace.md").Under("From the LKB").Follow(shell);

        Assert.Contains(
            "(S (plural (dog dogs)) (bark bark))",
            shell.Run(feed.Tool, ["parse", "-g", "config.tdl"], "dogs bark").Clean(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_tutorial_leads_from_an_empty_folder_to_a_native_binary()
    {
        Page.Read("docs/tutorial.md").Follow(feed.NewWorkplace("tutorial"));

        Assert.Equal(["hello"], Directory.GetFiles(feed.Folder.PathOf("tutorial/hello/out")).Select(Path.GetFileName));
    }
}
