using GrammarGen.Generator.Inputs;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Generator;

public class AdditionalFilesTests
{
    [Fact]
    public void A_device_that_Roslyn_takes_for_empty_is_refused_as_by_the_tool() => Assert.Contains(
        "larger than", Assert.Throws<IOException>(() => ReadEmpty("/dev/zero")).Message, StringComparison.Ordinal);

    [Fact]
    public void A_file_that_was_emptied_in_the_editor_is_empty()
    {
        using var folder = new TemporaryFolder();

        Assert.Equal("", ReadEmpty(folder.Write("types.tdl", "saved := *top*.")));
    }

    private static string? ReadEmpty(string path) =>
        new AdditionalFiles([new EditorText(path, "")], CancellationToken.None).Read(path);
}
