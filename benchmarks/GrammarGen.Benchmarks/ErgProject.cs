using GrammarGen.Tests.Support;

namespace GrammarGen.Benchmarks;

/// <summary>A project whose one item is the ERG. It uses the checkout's last Release build of GrammarGen.</summary>
internal sealed class ErgProject
{
    // With one node and no servers, all the work is done by processes that are waited for.
    private static readonly string[] Command =
        ["dotnet", "build", "-c", "Release", "-m:1", "--disable-build-servers", "--no-dependencies"];

    private readonly TemporaryFolder _folder;

    public ErgProject(TemporaryFolder folder)
    {
        _folder = folder;
        folder.Write("app/Program.cs", "System.Console.WriteLine(App.Erg.Parse(args[0]).Readings.Count);");
        folder.Write("app/App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Import Project="{Corpora.Checkout}/src/Build/GrammarGen.Local.targets" />
              <ItemGroup><Grammar Include="{Erg.Config}" Name="Erg" /></ItemGroup>
            </Project>
            """);
    }

    public Usage Build(params string[] options) => Usage.Of([.. Command, .. options], folder: _folder.PathOf("app"));

    public void EditCode() => _folder.Write("app/Other.cs", "internal static class Other;");
}
