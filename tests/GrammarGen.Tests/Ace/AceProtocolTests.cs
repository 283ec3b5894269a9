using GrammarGen.Host;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Ace;

public sealed class AceProtocolTests : IDisposable
{
    private const string Ambiguous = "Kim saw the dog in the park";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_process_answers_each_line_before_it_gets_the_next()
    {
        using var ace = new AceClient("-g", Image());

        var answer = await ace.Ask(Ambiguous);

        Assert.Equal(
            EnglishGrammar.Parser.Parse(Ambiguous).Readings.Select(r => $"{r.Mrs} ;  {r.Derivation}")
                .Prepend($"SENT: {Ambiguous}"),
            answer);
        Assert.Equal(["SKIP: dogs barks"], await ace.Ask("dogs barks"));
        Assert.Equal(["SKIP: "], await ace.Ask(""));
        Assert.Equal(["SKIP: wüg  wug"], await ace.Ask("wüg\r\rwug"));
        Assert.Equal((0, ""), await ace.Close());
    }

    [Fact]
    public async Task A_process_gives_the_fields_of_a_profile_under_the_flags_of_PyDelphin()
    {
        using var ace = new AceClient("-g", Image(), "-n", "1", "--tsdb-notes", "--tsdb-stdout", "--report-labels");

        Assert.StartsWith(
            "NOTE: tsdb run: (:application . \"GrammarGen ", await ace.ReadLine(), StringComparison.Ordinal);
        Assert.Matches(
            """^\(:results \. \(\(\(:result-id \. 0\) \(:derivation \. ".*\(:mrs \. "\[ .*\(:tree \. "\(\\"S\\" """
            + """.*\(:p-input \. "\(1, 0, 1, <0:3>.*\(:readings \. 1\)""",
            Assert.Single(await ace.Ask(Ambiguous)));
        Assert.Matches(
            """^\(:results \. \(\)\) .*\(:readings \. 0\).*\(:error \. "unknown word \\"wug\\" """,
            Assert.Single(await ace.Ask("wug")));
        Assert.Equal((0, ""), await ace.Close());
    }

    [Fact]
    public async Task A_process_that_cannot_open_its_grammar_ends_at_once()
    {
        using var ace = new AceClient("-g", _folder.Write("from-ace.dat", new byte[64]), "--tsdb-stdout");

        await Assert.ThrowsAsync<EndOfStreamException>(ace.ReadLine);
        Assert.Equal((1, ""), await ace.Close());
    }

    [Fact]
    public void The_version_is_one_that_clients_know() =>
        Assert.Matches(@"^GrammarGen .* ACE version 0\.9\.34\n$", Tool.Run(["-V"]).Output);

    [Theory]
    [InlineData("-e", "-e is not supported: GrammarGen does no generation")]
    [InlineData("-1e", "-e is not supported")]
    [InlineData("--transfer-config=x", "--transfer-config is not supported: GrammarGen does no transfer")]
    [InlineData("--ubertagging=0.001", "--ubertagging is not supported")]
    [InlineData("-n0", "-n takes a whole number")]
    [InlineData("--timeout", "--timeout needs a value")]
    [InlineData("--udx=some", "--udx takes 'all' or nothing")]
    [InlineData("-rnone", "no instance 'none'")]
    public void A_flag_that_cannot_be_obeyed_is_refused_by_name(string flag, string message)
    {
        var run = Run("dogs bark", flag);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Short_flags_can_be_run_together() => Assert.Equal(
        $"{EnglishGrammar.Parser.Parse(Ambiguous).Readings[0].Mrs}\n\n\n", Run(Ambiguous, "-1Tq").Output);

    [Fact]
    public void A_sentence_beyond_a_limit_is_skipped_and_the_next_is_parsed()
    {
        var run = Run("the dog barks\ndogs bark", "--max-words=2", "--tsdb-notes", "--timeout", "60");

        Assert.Matches(
            "\nSKIP: the dog barks\nNOTE: tsdb parse: .*the limit is 2.*\n\n\nSENT: dogs bark\n", run.Output);
    }

    [Fact]
    public void Readings_beyond_their_memory_limit_still_end_the_answer()
    {
        string sentence = EnglishGrammar.WithPhrases(11);

        Assert.Matches(
            "memory limit of 1 MB\"\\)\n\n\n$",
            Run(sentence, "--max-unpack-megabytes=1", "--tsdb-stdout").Output[^200..]);
    }

    [Fact]
    public void YY_tokens_are_parsed() => Assert.Contains(
        "(\"bark\")",
        Run("""(1, 0, 1, <0:4>, 1, "dogs", 0, "null") (2, 1, 2, <5:9>, 1, "bark", 0, "null")""", "-y").Output,
        StringComparison.Ordinal);

    [Fact]
    public void Any_instance_without_a_status_can_be_a_root()
    {
        _folder.Copy(EnglishGrammar.Folder, "english");
        File.AppendAllText(
            _folder.PathOf("english/english.tdl"),
            ":begin :instance. fragment := sign & [ CAT saturated & [ HEAD noun ] ]. :end :instance.");
        string[] grammar = ["-g", _folder.PathOf("english/config.tdl"), "--rooted-derivations"];

        Assert.StartsWith("SKIP", Tool.Run(grammar, "the dog").Output, StringComparison.Ordinal);
        Assert.StartsWith("SKIP", Tool.Run([.. grammar, "-r", "fragment"], "I sleep").Output, StringComparison.Ordinal);
        Assert.Matches(
            @"(?s);  \(fragment \(.*;  \(root \(",
            Tool.Run([.. grammar, "-r", "root FRAGMENT"], "the dog\nI sleep").Output);
    }

    [Fact]
    public void UDX_shows_the_types_of_entries_or_of_rules_too()
    {
        Assert.Matches(@";  \(\d+ [^@ ]+ .* kim@name-word ", Run("Kim sleeps", "--udx").Output);
        Assert.Matches(@";  \(\d+ \S+@\S+ .* kim@name-word ", Run("Kim sleeps", "--udx", "all").Output);
    }

    [Fact]
    public void A_published_binary_speaks_the_protocol_if_it_is_given_a_grammar()
    {
        static Tool Published(params string[] args) => Tool.Run(
            "dogs bark"u8.ToArray(), terminal => PublishedProgram.Run(args, () => EnglishGrammar.Parser, terminal));

        Assert.Equal(Run("dogs bark"), Published("-g", "any.dat"));
        Assert.Equal("1\tdogs bark\n", Published("--count").Output);
        Assert.Equal(2, Published("-g", "any.tdl", "-G", "any.dat").Status);
    }

    [Theory]
    [InlineData(20, "another version")]
    [InlineData(200, "is damaged")]
    public void An_image_that_does_not_fit_is_refused(int position, string message)
    {
        byte[] image = File.ReadAllBytes(Image());
        image[position] ^= 1;

        var run = Tool.Run(["-g", _folder.Write("bad.dat", image)]);

        Assert.Equal(1, run.Status);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Compiling_spoils_neither_an_earlier_image_nor_a_text_file()
    {
        string image = Image(), text = _folder.Write("notes", "not a grammar");
        byte[] earlier = File.ReadAllBytes(image);

        Assert.Equal(1, Tool.Run(["-g", text, "-G", image]).Status);
        Assert.Equal(1, Tool.Run(["-g", image, "-G", text]).Status);

        Assert.Equal(earlier, File.ReadAllBytes(image));
        Assert.Equal("not a grammar", File.ReadAllText(text));
        Assert.Equal(2, Directory.GetFiles(_folder.Root).Length);
    }

    private static Tool Run(string input, params string[] flags) =>
        Tool.Run(["-g", EnglishGrammar.Config, .. flags], input);

    private string Image()
    {
        string image = _folder.PathOf("english.dat");
        Assert.Equal(new Tool(0, "", ""), Run("", "-G", image));
        return image;
    }
}
