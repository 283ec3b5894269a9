using System.Runtime.Versioning;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Commands;

[UnsupportedOSPlatform("windows")]
public sealed class OutputPlaceTests : IDisposable
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_empty_folder_is_filled_and_not_replaced()
    {
        string target = Directory.CreateDirectory(_folder.PathOf("out"), Private).FullName;

        var run = Tool.Run(["clean", "-g", EnglishGrammar.Config, "-o", target]);

        Assert.Equal(Private, File.GetUnixFileMode(target));
        Assert.Equal(0, Tool.Run(["check", "-g", run.Lines[^1]]).Status);
        Assert.Equal([target], Directory.GetFileSystemEntries(_folder.Root));
    }

    [Fact]
    public void A_file_that_is_replaced_keeps_its_permissions()
    {
        string target = _folder.Write("old.tag", "");
        File.SetUnixFileMode(target, Private);

        Assert.Equal(0, Tool.Run(["to-tag", "-g", _folder.Write("g.tag", SmallTag.Text), "-o", target]).Status);

        Assert.Equal(Private, File.GetUnixFileMode(target));
    }

    [Fact]
    public void A_place_that_cannot_be_written_is_named_as_the_user_named_it()
    {
        string target = Path.Combine(_folder.Write("file", ""), "out");

        var run = Tool.Run(["clean", "-g", EnglishGrammar.Config, "-o", target]);

        Assert.StartsWith($"error: cannot write {target}: ", run.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(".partial", run.Error, StringComparison.Ordinal);
    }
}
