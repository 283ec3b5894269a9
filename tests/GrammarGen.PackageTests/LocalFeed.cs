using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

/// <summary>
/// The checkout's packages, in a folder outside it. Their version is new on every run and they are restored into a
/// folder of the run's own, so no earlier build can stand in for them and the user's packages stay as they are.
/// </summary>
public sealed class LocalFeed : IDisposable
{
    public LocalFeed()
    {
        var checkout = new Shell(Corpora.Checkout, []);
        checkout.Dotnet("pack", "--output", Folder.PathOf("feed"), $"-p:PackageVersion={Version}").Clean();

        // Others' packages are taken from the user's folder if they are there, which saves downloading them.
        string known = checkout.Dotnet("nuget", "locals", "global-packages", "--list").Clean().Split(": ", 2)[1].Trim();
        Folder.Write("nuget.config", $"""
            <configuration>
              <packageSources><add key="local" value="feed" /></packageSources>
              <fallbackPackageFolders><add key="known" value="{known}" /></fallbackPackageFolders>
            </configuration>
            """);
    }

    internal TemporaryFolder Folder { get; } = new();

    internal string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public void Dispose() => Folder.Dispose();

    /// <summary>A shell in a new folder that has a copy of the English grammar in <paramref name="grammar"/>.</summary>
    internal Shell NewWorkplace(string name, string grammar)
    {
        Folder.Copy(Path.Combine(Corpora.Checkout, "grammars", "english"), Path.Combine(name, grammar));
        return new Shell(Folder.PathOf(name), new()
        {
            ["NUGET_PACKAGES"] = Folder.PathOf("packages"),
            ["DOTNET_NOLOGO"] = "1",
            ["GRAMMARGEN_CACHE"] = Folder.PathOf("cache"),
            [OperatingSystem.IsWindows() ? "TMP" : "TMPDIR"] = Directory.CreateDirectory(Folder.PathOf("tmp")).FullName,
        });
    }
}
