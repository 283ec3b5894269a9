using GrammarGen.Tests.Ltig;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Limits;

/// <summary>Real processes, in a folder that must be the same afterwards.</summary>
public sealed class InterruptionTests : IDisposable
{
    private const string TooLarge = "a file would pass the limit on its size";

    private readonly TemporaryFolder _folder = new();

    public InterruptionTests()
    {
        var grammar = new TinyGrammar
        {
            Types = "unused := *top*.",
            Lexicon = """a := sign & [ STEM < "a" >, CAT s ].""",
        };
        grammar.Sources().WriteTo(_folder.Root);
        _folder.Write("g.tag", SmallTag.Text);
        _folder.Write("corpus.txt", SmallTag.Ambiguous);
        _folder.Write("heads.rules", SmallTreebank.Rules);
        _folder.Write("old.tag", "earlier");
        SmallTreebank.Profile(_folder, "bank", [("Kim sleeps", SmallTreebank.Tree(SmallTreebank.Trees[0]).ToString())]);

        // Each item is reported as gained, which is more than a pipe holds: the tool cannot end before it is read.
        var items = Enumerable.Range(1, 5000).ToList();
        SmallProfile.Write(
            _folder,
            item: string.Concat(items.Select(i => $"{i}@1@a\n")),
            parse: string.Concat(items.Select(i => $"{i}@{i}@0\n")));
    }

    public void Dispose() => _folder.Dispose();

    [LinuxTheory]
    [InlineData("clean -g config.tdl -o out", "nothing was written")]
    [InlineData("clean -g config.tdl --in-place", "nothing was written")]
    [InlineData("compress -g config.tdl -o out", "nothing was written")]
    [InlineData("test -g config.tdl gold -o out", "no profile was written")]
    [InlineData("to-tag -g g.tag -o old.tag", "old.tag was not written")]
    [InlineData("ebl train -g g.tag corpus.txt -o m.ebl", "m.ebl was not written")]
    [InlineData("ltig train bank --rules heads.rules -o m.ltig", "m.ltig was not written")]
    [InlineData("-g g.tag -G g.dat", "g.dat was not written")]
    [InlineData("publish -g g.tag -o gold", "nothing was published")]
    public void A_command_that_cannot_write_leaves_nothing(string arguments, string consequence)
    {
        var before = Contents();

        var run = ToolProcess.Run(_folder.Root, arguments, "ulimit -f 0");

        Assert.EndsWith($"error: {TooLarge}; {consequence}\n", run.Error, StringComparison.Ordinal);
        Assert.Equal(1, run.Status);
        Assert.Equal(before, Contents());
    }

    [LinuxTheory]
    [InlineData("> /dev/full", "true", "error: the disk is full\n")]
    [InlineData("> /dev/full 2>&1", "true", "")]
    [InlineData("> out.txt", "ulimit -f 0", $"error: {TooLarge}\n")]
    public void Results_that_cannot_be_written_are_an_error(string redirection, string limit, string error) =>
        Assert.Equal(
            new Tool(1, "", error), ToolProcess.Run(_folder.Root, $"parse -g g.tag corpus.txt {redirection}", limit));

    [LinuxTheory]
    [InlineData("INT", 130, "interrupted")]
    [InlineData("TERM", 143, "interrupted")]
    [InlineData(null, 141, "the output was closed")]
    public void A_signal_or_a_closed_pipe_leaves_no_profile(string? signal, int status, string cause)
    {
        var before = Contents();
        using var tool = new ToolProcess(_folder.Root, "test -g config.tdl gold -o out");
        Assert.StartsWith("gained", tool.Output.ReadLine(), StringComparison.Ordinal);

        if (signal is null)
        {
            tool.Output.Close();
        }
        else
        {
            tool.Signal(signal);
        }

        var run = tool.Finish(readsOutput: signal is not null);
        Assert.Equal((status, $"error: {cause}; no profile was written\n"), (run.Status, run.Error));
        Assert.Equal(before, Contents().Where(entry => !entry.Contains(".ggcache", StringComparison.Ordinal)));
    }

    private List<string> Contents() =>
    [
        .. from path in Directory.GetFileSystemEntries(_folder.Root, "*", SearchOption.AllDirectories)
           where path != _folder.PathOf("cache")
           orderby path
           select $"{path} {(File.Exists(path) ? File.ReadAllText(path).GetHashCode(StringComparison.Ordinal) : 0)}",
    ];
}
