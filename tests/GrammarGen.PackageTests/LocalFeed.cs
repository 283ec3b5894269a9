using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

[CollectionDefinition(nameof(LocalFeed))]
public sealed class SharedFeed : ICollectionFixture<LocalFeed>;

/// <summary>
/// The checkout's packages and its tool, installed by the README's commands, but into a folder of the run's own. Their
/// version is new on every run, so no earlier build can stand in for them and the user's packages stay as they are.
/// </summary>
public sealed class LocalFeed : IDisposable
{
    private readonly Lazy<string> _parser;

    public LocalFeed()
    {
        var checkout = new Shell(Corpora.Checkout, new() { ["PackageVersion"] = Version });
        checkout.Bash(Page.Read("README.md").Under("Install").Single().Text
            .Replace("artifacts/feed", $"'{Folder.PathOf("feed")}'")
            .Replace("--global", $"--tool-path '{Folder.PathOf("bin")}'")).Clean();

        // Others' packages are taken from the user's folder if they are there, which saves downloading them.
        string known = checkout.Dotnet("nuget", "locals", "global-packages", "--list").Clean().Split(": ", 2)[1].Trim();
        Folder.Write("nuget.config", $"""
            <configuration>
              <fallbackPackageFolders><add key="known" value="{known}" /></fallbackPackageFolders>
            </configuration>
            """);
        _parser = new(FollowReadme);
    }

    internal TemporaryFolder Folder { get; } = new();

    internal string Version { get; } = $"0.0.0.{(int)(DateTime.UtcNow - new DateTime(2025, 1, 1)).TotalSeconds}";

    internal string Tool => Folder.PathOf("bin/grammargen");

    /// <summary>The English grammar's binary, from the README's commands. They are slow, so it is shared.</summary>
    internal string Parser => _parser.Value;

    public void Dispose() => Folder.Dispose();

    internal string Package(string id) => Folder.PathOf($"feed/{id}.{Version}.nupkg");

    /// <summary>A shell in a new, empty folder, with the tool on its path. No source has our packages.</summary>
    internal Shell NewWorkplace(string name) => new(Directory.CreateDirectory(Folder.PathOf(name)).FullName, new()
    {
        ["PATH"] = Folder.PathOf("bin") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
        ["NUGET_PACKAGES"] = Folder.PathOf($"packages/{name}"),
        ["DOTNET_NOLOGO"] = "1",
        ["GRAMMARGEN_CACHE"] = Folder.PathOf("cache"),
        ["PARALLEL_HOME"] = Directory.CreateDirectory(Folder.PathOf("parallel")).FullName,
        ["TMPDIR"] = Directory.CreateDirectory(Folder.PathOf("tmp")).FullName,
    });

    /// <summary>The same, with a copy of the English grammar in <paramref name="grammar"/>.</summary>
    internal Shell NewWorkplace(string name, string grammar)
    {
        Folder.Copy(Path.Combine(Corpora.Checkout, "grammars", "english"), Path.Combine(name, grammar));
        return NewWorkplace(name);
    }

    /// <summary>Writes a project, <c>App</c>, that has the feed as a source.</summary>
    internal void WriteProject(string name, string items, string program)
    {
        Folder.Write($"{name}/Program.cs", program);
        Folder.Write($"{name}/App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="GrammarGen" Version="{Version}" />
                {items}
              </ItemGroup>
            </Project>
            """);
    }

    private string FollowReadme()
    {
        Page.Read("README.md").Under("Parse and publish").Follow(NewWorkplace("readme", "grammars/english"));

        // The binary needs no grammar.
        Directory.Delete(Folder.PathOf("readme/grammars"), recursive: true);
        return Folder.PathOf("readme/out/parser");
    }
}
