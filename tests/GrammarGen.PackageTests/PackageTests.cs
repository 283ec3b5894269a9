using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GrammarGen.Tests.Corpus;
using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

[Collection(nameof(LocalFeed))]
public class PackageTests(LocalFeed feed)
{
    private const string Ambiguous = "Kim saw the dog with the telescope";

    [Fact]
    public void A_project_with_a_grammar_in_each_format_is_published_ahead_of_time()
    {
        var shell = feed.NewWorkplace("formats");
        feed.Folder.Copy(FrozenFiles.Folder, "formats");
        feed.Folder.Copy(Path.Combine(Corpora.Checkout, "tests/GrammarGen.PackageTests/Xmg"), "formats/xmg");
        feed.Folder.Write("formats/top.tag", "tag 1\ninclude \"small.tag\"\n");
        feed.Folder.Write("formats/small.tag", SmallTag.Text);
        feed.WriteProject(
            "formats",
            """<Grammar Include="top.tag;kasper.ltig;paper.sfg;xmg/grammar.xml" />""",
            $"""
            using App;
            Console.WriteLine(Top.Parse("{SmallTag.Ambiguous}").Readings.Count);
            Console.WriteLine(Kasper.Parse("Sandy gives Kim to Sandy").Readings[0].Derivation.Name);
            Console.WriteLine(Paper.Parse("Joe gave Mary tea").Readings[0].Relations[0]);
            Console.WriteLine(Xmg.Parse("Kim sleeps").Readings[0].Tree);
            """);

        shell.Dotnet("publish", "--use-current-runtime", "--output", "out", "-p:PublishAot=true").Clean();

        Assert.False(File.Exists(feed.Folder.PathOf("formats/out/App.dll")));
        Assert.Equal(
            "2\nhead-subj\n1(give, Joe)\n(s (np Kim) (v sleeps))\n",
            shell.Run(feed.Folder.PathOf("formats/out/App"), []).Clean());
    }

    [Fact]
    public void A_runtime_of_another_version_is_refused_by_the_build()
    {
        var shell = feed.NewWorkplace("mismatch", "english");
        string later = feed.Folder.PathOf("mismatch/GrammarGen.Runtime.99.0.0.nupkg");
        File.Copy(feed.Package("GrammarGen.Runtime"), later);
        using (var package = ZipFile.Open(later, ZipArchiveMode.Update))
        using (var nuspec = package.GetEntry("GrammarGen.Runtime.nuspec")!.Open())
        {
            string text = new StreamReader(nuspec).ReadToEnd().Replace(feed.Version, "99.0.0");
            nuspec.SetLength(0);
            nuspec.Write(Encoding.UTF8.GetBytes(text));
        }

        feed.WriteProject(
            "mismatch",
            """
            <Grammar Include="english/config.tdl" />
            <PackageReference Include="GrammarGen.Runtime" Version="99.0.0" />
            """,
            "return;");

        var build = shell.Dotnet("build", "--source", shell.Folder);

        Assert.NotEqual(0, build.Status);
        Assert.Contains($"error GG1905: GrammarGen {feed.Version} generates", build.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_build_does_just_the_work_that_an_edit_calls_for()
    {
        const string Grammar = "my grammar, a=b #1";
        var shell = NewProject("edits", Grammar);
        string lexicon = feed.Folder.PathOf($"edits/{Grammar}/lexicon.tdl");
        Assert.Equal("0\n", BuildAndParse("wugs bark"));

        // No edit: the C# compiler does not run.
        var compiled = File.GetLastWriteTimeUtc(feed.Folder.PathOf("edits/obj/Debug/net10.0/App.pdb"));
        shell.Dotnet("build", "--no-restore").Clean();
        Assert.Equal(compiled, File.GetLastWriteTimeUtc(feed.Folder.PathOf("edits/obj/Debug/net10.0/App.pdb")));

        // An edit of code: the grammar comes from the cache. A new entry would not be read-only.
        var entries = Directory.GetFiles(feed.Folder.PathOf("edits/obj"), "*.ggcache", SearchOption.AllDirectories);
        Array.ForEach(entries, entry => File.SetAttributes(entry, FileAttributes.ReadOnly));
        feed.Folder.Write("edits/Other.cs", "internal static class Other;");
        shell.Dotnet("build", "--no-restore").Clean();
        Assert.NotEmpty(entries);
        Assert.All(entries, entry => Assert.True(new FileInfo(entry).IsReadOnly));
        Array.ForEach(entries, entry => File.SetAttributes(entry, FileAttributes.Normal));

        // An included file includes a new one, which is then edited itself.
        File.AppendAllText(lexicon, ":include \"more\".\n");
        feed.Folder.Write($"edits/{Grammar}/more.tdl", """wug := noun-stem & [ ORTH < "wug" >, KEY.PRED "_wug_n" ].""");
        Assert.Equal("1\n", BuildAndParse("wugs bark"));
        feed.Folder.Write($"edits/{Grammar}/more.tdl", "\nwug := noun-stme.");
        var failed = shell.Dotnet("build", "--no-restore");
        Assert.NotEqual(0, failed.Status);
        Assert.Contains("more.tdl(2,8): error GG", failed.Output, StringComparison.Ordinal);

        string BuildAndParse(string sentence)
        {
            shell.Dotnet("build").Clean();
            return shell.Dotnet("bin/Debug/net10.0/App.dll", sentence).Clean();
        }
    }

    [Fact]
    public void A_build_warns_of_a_dead_type_and_sums_up_a_library_unless_told_otherwise()
    {
        var shell = NewProject("dead", "english");
        File.AppendAllText(
            feed.Folder.PathOf("dead/english/english.tdl"),
            ":begin :type. :include \"mine\". :include \"library\". :end :type.\n");
        feed.Folder.Write("dead/english/mine.tdl", "\n  planted := *top*.\n");
        feed.Folder.Write("dead/english/library.tdl", string.Concat("abcdefg".Select(c => $"spare-{c} := *top*.\n")));

        Assert.Equal(["library.tdl(1,1): warning GG2000", "mine.tdl(2,3): warning GG2001"], Build());
        Assert.Equal(
            ["library.tdl(1,1): error GG2000", "mine.tdl(2,3): error GG2001"], Build("TreatWarningsAsErrors=true"));
        Assert.Equal(["mine.tdl(2,3): warning GG2001"], Build("NoWarn=GG2000"));
        Assert.Empty(Build("NoWarn=GG2001"));
        Assert.Empty(Build("RunAnalyzers=false"));
        Assert.Equal(Each("error"), Build("WarningsAsErrors=GG2001"));
        feed.Folder.Write("dead/.globalconfig", "is_global = true\ndotnet_diagnostic.GG2001.severity = warning\n");
        Assert.Equal(Each("warning"), Build());

        static string[] Each(string severity) =>
        [
            .. Enumerable.Range(1, 7).Select(line => $"library.tdl({line},1): {severity} GG2001"),
            $"mine.tdl(2,3): {severity} GG2001",
        ];

        // Every diagnostic that is printed, so also one about an analyzer that failed to load.
        string[] Build(params string[] properties)
        {
            feed.Folder.Write("dead/Edited.cs", $"// {Guid.NewGuid()}");
            string output = shell.Dotnet(["build", .. properties.Select(property => $"-p:{property}")]).Output;
            return
            [
                .. Regex.Matches(output, @"[^\s/\\]* ?: (error|warning|info) \w+")
                    .Select(match => match.Value).Distinct().Order(StringComparer.Ordinal),
            ];
        }
    }

    [Fact]
    public void A_published_binary_answers_as_the_installed_tool_does()
    {
        var shell = feed.NewWorkplace("tool", "english");
        var (tool, binary) = (feed.Tool, feed.Parser);

        string expected = shell.Run(tool, ["parse", "-g", "english/config.tdl", "--format", "json"], Ambiguous).Clean();
        string asAce = shell.Run(tool, ["-g", "english/config.tdl", "--udx"], Ambiguous).Clean();

        Assert.Contains("\"readings\":2,", expected, StringComparison.Ordinal);
        Assert.Equal(expected, shell.Run(binary, ["--format", "json"], Ambiguous).Clean());
        Assert.Equal(expected, shell.Run(binary, ["--format", "json", "--engine", "tables"], Ambiguous).Clean());
        Assert.Equal(asAce, shell.Run(binary, ["-g", "english.dat", "--udx"], Ambiguous).Clean());
        Assert.Equal(
            shell.Run(tool, ["parse", "-g", "english/config.tdl", "--format", "html"], Ambiguous).Clean(),
            shell.Run(binary, ["--format", "html"], Ambiguous).Clean());

        // On a pseudo-terminal it prompts, and draws in colour.
        string command = $"TERM=xterm NO_COLOR= '{binary}'";
        string screen = shell.Run("timeout", ["30", "script", "-qec", command, "/dev/null"], "I sleep\n").Output;
        Assert.Contains("Type a sentence", screen, StringComparison.Ordinal);
        Assert.Contains("\e[36msleep\e[0m", screen, StringComparison.Ordinal);

        // It ends when its output is no longer read, and takes a closed input for an empty one.
        Assert.Equal("1\tI sleep\n", shell.Bash($"yes I sleep | '{binary}' --count | head -n 1").Clean());
        Assert.Equal("", shell.Bash($"'{binary}' <&- | head -n 1").Clean());
    }

    [CorpusFact]
    public void The_published_ERG_gives_the_counts_and_derivations_of_PET()
    {
        var shell = feed.NewWorkplace("erg");
        string binary = feed.Folder.PathOf("erg/out/parser");
        var published = shell.Run(feed.Tool, ["publish", "-g", ErgItem.Config, "-o", "out"]);
        Assert.True(published.Status == 0, published.Error);

        Assert.Equal(ErgItem.Read("atis").Select(item => $"{item.Readings}\t{item.Input}"), Parse("atis", "--count"));
        foreach (string suite in (string[])["mrs", "csli"])
        {
            Assert.Equal(
                ErgItem.Read(suite).Select(item => item.Derivations),
                Parse(suite, "--format", "json").Select(Derivations));
        }

        string[] Parse(string suite, params string[] options) => shell
            .Run(binary, [Corpora.PathOf($"erg-2007/suites/{suite}.txt"), "--jobs", "2", .. options])
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

        // From UDF to bare brackets: first the forms go, and then the numbers around each name.
        static string[] Derivations(string answer) =>
        [
            .. JsonNode.Parse(answer)!["results"]!.AsArray()
                .Select(result => Regex.Replace((string)result!["derivation"]!, @" \(""([^""\\]|\\.)*""\)", ""))
                .Select(udf => Regex.Replace(udf, @"\(\d+ (\S+) \S+ \d+ \d+", "($1").ToLowerInvariant())
                .Order(StringComparer.Ordinal),
        ];
    }

    private Shell NewProject(string name, string grammar)
    {
        feed.WriteProject(
            name,
            $"""<Grammar Include="{grammar}/config.tdl" Name="English" />""",
            "Console.WriteLine(App.English.Parse(args[0]).Readings.Count);");
        return feed.NewWorkplace(name, grammar);
    }
}
