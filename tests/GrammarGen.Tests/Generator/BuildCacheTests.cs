using System.Text;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Generator.Caching;
using GrammarGen.Generator.Emit;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Generator;

public sealed class BuildCacheTests : IDisposable
{
    private static readonly Diagnostic Warning = new(new("GG0", Severity.Warning, "Title"), new("a", 1, 2), "s", "m");

    private readonly TemporaryFolder _folder = new();
    private readonly MemoryFiles _files = new() { ["a"] = "one" };
    private int _builds;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void All_of_a_build_comes_back()
    {
        Build();
        var again = Build();

        Assert.Equal(1, _builds);
        Assert.Equal([Warning], again.Diagnostics);
        Assert.Equal("one"u8, again.Tables!);
        Assert.Equal([new GeneratedFile("name", "text")], again.Files);
    }

    [Fact]
    public void The_key_is_the_content_so_undoing_an_edit_builds_nothing()
    {
        Build();
        _files["a"] = "two";
        Assert.Equal("two"u8, Build().Tables!);
        _files["a"] = "one";
        Assert.Equal("one"u8, Build().Tables!);

        Assert.Equal(2, _builds);
    }

    [Fact]
    public void A_file_that_was_missing_is_part_of_the_key()
    {
        Build();
        _files["b"] = "!";

        Assert.Equal("one!"u8, Build().Tables!);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_damaged_entry_is_built_again(int which)
    {
        Build();
        string entry = Directory.GetFiles(_folder.Root)[which];
        byte[] bytes = File.ReadAllBytes(entry);
        bytes[3] ^= 0x40;
        File.WriteAllBytes(entry, bytes);

        Assert.Equal("one"u8, Build().Tables!);
        Build();
        Assert.Equal(2, _builds);
    }

    [Theory]
    [InlineData("truncated")]
    [InlineData("empty")]
    [InlineData("swapped")]
    [InlineData("folder")]
    public void Entries_that_are_ruined_are_built_again_and_mended(string how)
    {
        Build();
        string[] entries = Directory.GetFiles(_folder.Root);
        byte[][] contents = Array.ConvertAll(entries, File.ReadAllBytes);
        for (int i = 0; i < entries.Length; i++)
        {
            byte[] ruin = how == "swapped" ? contents[1 - i] : how == "empty" ? [] : contents[i][..^9];
            File.WriteAllBytes(entries[i], ruin);
            if (how == "folder")
            {
                File.Delete(entries[i]);
                Directory.CreateDirectory(entries[i]);
            }
        }

        Assert.Equal("one"u8, Build().Tables!);
        Build();
        Assert.Equal(2, _builds);
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_no_error() =>
        Assert.Equal("one"u8, Build(Path.Combine(_folder.Write("a-file", ""), "cache")).Tables!);

    [Fact]
    public void Old_entries_make_room_and_other_files_stay()
    {
        string other = _folder.Write("notes.txt", "mine");
        for (int i = 0; i < 5; i++)
        {
            _files["a"] += i;
            Build(capacity: 1);
        }

        Build(capacity: 1);
        Assert.Equal(5, _builds);
        Assert.Equal(3, Directory.GetFiles(_folder.Root).Length);
        Assert.True(File.Exists(other));
    }

    private GrammarBuild Build(string? path = null, long capacity = 1 << 20) =>
        new BuildCache(new CacheFolder(path ?? _folder.Root, capacity)).GetOrBuild("request", _files, files =>
        {
            _builds++;
            return new([Warning], Encoding.UTF8.GetBytes(files.Read("a") + files.Read("b")), [new("name", "text")]);
        });
}
