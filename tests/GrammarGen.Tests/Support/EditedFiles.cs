using GrammarGen.Compiler.Sources;

namespace GrammarGen.Tests.Support;

/// <summary>The disk, with an edit to the files of one name. The corpora themselves are never written to.</summary>
/// <param name="Name">The files' name, without a folder.</param>
/// <param name="Edit">From the text on disk, which is null if there is none, to the text that is read.</param>
internal sealed record EditedFiles(string Name, Func<string?, string?> Edit) : ISourceFiles
{
    public string? Read(string path) =>
        Path.GetFileName(path) == Name ? Edit(Loaded.Disk.Read(path)) : Loaded.Disk.Read(path);
}
