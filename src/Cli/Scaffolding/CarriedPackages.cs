using GrammarGen.Host;

namespace GrammarGen.Cli.Scaffolding;

/// <summary>
/// The generator's and the runtime's packages, which the tool's own package carries. A project gets copies, so it
/// restores wherever the tool came from, and after the tool is gone. A build that was never packed has none.
/// </summary>
internal sealed record CarriedPackages(string Version, NewFile[] Files)
{
    public const string Folder = "packages";

    private const string RuntimePrefix = "GrammarGen.Runtime.";

    public static CarriedPackages OfThisTool()
    {
        string folder = Path.Combine(AppContext.BaseDirectory, Folder);
        string[] paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.nupkg") : [];
        string? runtime = paths.Select(Path.GetFileNameWithoutExtension)
            .FirstOrDefault(name => name!.StartsWith(RuntimePrefix, StringComparison.Ordinal));
        return new CarriedPackages(
            runtime?[RuntimePrefix.Length..] ?? Wording.Version,
            [.. paths.Select(path => new NewFile($"{Folder}/{Path.GetFileName(path)}", File.ReadAllBytes(path)))]);
    }
}
