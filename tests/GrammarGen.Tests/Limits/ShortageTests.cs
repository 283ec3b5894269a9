using System.IO.Compression;
using GrammarGen.Host.Parsing;
using GrammarGen.Host.Profiles;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Limits;

/// <summary>Input without end, and processes with little memory.</summary>
public sealed class ShortageTests : IDisposable
{
    private const string Cap = "export DOTNET_GCHeapHardLimit=0x4000000";

    private readonly TemporaryFolder _folder = new();

    public ShortageTests()
    {
        _folder.Write("g.tag", "tag 1\ntree leaf = (S@NA \"a\")\ntree pair = (S@NA S! S!)\n");
        _folder.Write("config.tdl", "irregular-forms := \"/dev/zero\".");
        _folder.Write("in.txt", "a ".Times(500) + "\na a a\n");
    }

    public void Dispose() => _folder.Dispose();

    [LinuxTheory]
    [InlineData("", "passed the memory limit of 32 MB")]
    [InlineData("--max-memory 5000", "the process ran out of memory")]
    public void Under_a_cap_a_sentence_is_refused_and_the_next_is_parsed(string option, string error)
    {
        var run = ToolProcess.Run(_folder.Root, $"parse -g g.tag in.txt --count --format json {option}", Cap);

        Assert.Equal(0, run.Status);
        Assert.Equal([error, null], run.Json.Select(answer => answer.GetProperty("error").GetString()));
        Assert.Equal(2, run.Json[1].GetProperty("readings").GetInt32());
    }

    [LinuxTheory]
    [InlineData("true", "error GG1001: Cannot read '/dev/zero': it is larger than 256 MB")]
    [InlineData(Cap, "error: out of memory\n")]
    public void A_file_without_end_is_refused(string before, string message)
    {
        Tool run = ToolProcess.Run(_folder.Root, "check -g config.tdl", before);

        Assert.Equal(1, run.Status);
        Assert.Contains(message, run.Output + run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_line_is_refused_before_its_end_is_read()
    {
        using var input = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(new string('a', 9 << 20) + "\nb"));
        var reader = new SentenceReader(input, "input");

        Assert.Equal(new Sentence(1, "", "the line is longer than 1 MB"), reader.Read());
        Assert.InRange(input.Position, 0, 3 << 20);
        Assert.Equal(new Sentence(2, "b"), reader.Read());
    }

    [Fact]
    public void A_small_file_that_unpacks_to_too_many_lines_is_refused()
    {
        _folder.Write("gold/relations", SmallProfile.Relations);
        using (var zip = new GZipStream(File.Create(_folder.PathOf("gold/item.gz")), CompressionLevel.Fastest))
        {
            byte[] lines = [.. Enumerable.Repeat((byte)'\n', 1 << 20)];
            for (int i = 0; i < 20; i++)
            {
                zip.Write(lines);
            }
        }

        var refusal = Assert.Throws<ProfileException>(() => GoldItem.ReadAll(_folder.PathOf("gold")));

        Assert.Contains("item.gz:10000001: the table has more than", refusal.Message, StringComparison.Ordinal);
    }
}
