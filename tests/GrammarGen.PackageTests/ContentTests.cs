using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using GrammarGen.Tests.Support;

namespace GrammarGen.PackageTests;

/// <summary>What is in the packages.</summary>
[Collection(nameof(LocalFeed))]
public class ContentTests(LocalFeed feed)
{
    private static readonly string[] Ids = ["GrammarGen", "GrammarGen.Runtime", "GrammarGen.Tool"];

    public static TheoryData<string> Packages => [.. Ids];

    [Fact]
    public void There_are_three_packages_and_the_runtime_depends_on_nothing()
    {
        var runtime = Unpack(feed.Package("GrammarGen.Runtime"));

        Assert.Equal(
            Ids.Select(feed.Package), Directory.GetFiles(feed.Folder.PathOf("feed")).Order(StringComparer.Ordinal));
        Assert.Equal(
            ["lib/net10.0/GrammarGen.Runtime.dll", "lib/net10.0/GrammarGen.Runtime.xml"],
            runtime.Keys.Where(name => name.StartsWith("lib/", StringComparison.Ordinal)));
        Assert.DoesNotContain("<dependency ", Text(runtime["GrammarGen.Runtime.nuspec"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_generator_asks_for_exactly_its_own_runtime() => Assert.Contains(
        $"<dependency id=\"GrammarGen.Runtime\" version=\"[{feed.Version}]\"",
        Text(Unpack(feed.Package("GrammarGen"))["GrammarGen.nuspec"]),
        StringComparison.Ordinal);

    [Fact]
    public void The_analyzer_and_its_fixes_are_packed_for_Roslyn_alone() => Assert.Equal(
        ["analyzers/dotnet/cs/GrammarGen.Analyzers.CodeFixes.dll", "analyzers/dotnet/cs/GrammarGen.Analyzers.dll"],
        Unpack(feed.Package("GrammarGen")).Keys
            .Where(name => name.Contains("GrammarGen.Analyzers", StringComparison.Ordinal)));

    [Theory]
    [MemberData(nameof(Packages))]
    public void A_package_has_the_licence_and_a_README_without_links_into_the_checkout(string id)
    {
        var files = Unpack(feed.Package(id));

        Assert.Equal(File.ReadAllBytes(Path.Combine(Corpora.Checkout, "LICENSE")), files["LICENSE"]);
        Assert.Contains("<readme>README.md</readme>", Text(files[$"{id}.nuspec"]), StringComparison.Ordinal);
        Assert.DoesNotContain("](", Text(files["README.md"]), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Our_assemblies_hold_their_symbols_and_those_name_no_folder_of_this_machine(string id)
    {
        var assemblies = Unpack(feed.Package(id)).Where(file => Path.GetExtension(file.Key) == ".dll"
            && Path.GetFileName(file.Key).StartsWith("GrammarGen", StringComparison.OrdinalIgnoreCase)).ToList();

        Assert.NotEmpty(assemblies);
        Assert.All(assemblies, assembly =>
        {
            using var image = new PEReader(new MemoryStream(assembly.Value));
            using var symbols = image.ReadEmbeddedPortablePdbDebugDirectoryData(
                image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
            var reader = symbols.GetMetadataReader();
            var paths = reader.Documents.Select(file => reader.GetString(reader.GetDocument(file).Name));
            Assert.All(paths, path => Assert.Matches("^/_", path));
        });
    }

    [Fact]
    public void A_build_in_another_folder_gives_the_same_bytes()
    {
        var shell = new Shell(feed.Folder.PathOf("other place"), []);
        foreach (string folder in (string[])["src", "grammars"])
        {
            feed.Folder.Copy(Path.Combine(Corpora.Checkout, folder), Path.Combine(shell.Folder, folder));
        }

        string[] files = ["Directory.Build.props", "Directory.Packages.props", "global.json", "LICENSE"];
        foreach (string file in files)
        {
            File.Copy(Path.Combine(Corpora.Checkout, file), Path.Combine(shell.Folder, file));
        }

        // Neither analyzers nor the compiler's server changes the output. The server must not get hold of our pipes.
        shell.Bash($"dotnet pack src/Cli -o feed -p:PackageVersion={feed.Version} -p:RunAnalyzers=false "
            + "-p:UseSharedCompilation=true > log 2>&1 || ! cat log").Clean();

        foreach (string ours in Ids.Select(feed.Package))
        {
            string theirs = Path.Combine(shell.Folder, "feed", Path.GetFileName(ours));
            var other = Unpack(theirs);
            Assert.All(Unpack(ours), file => Assert.True(file.Value.SequenceEqual(other[file.Key]), file.Key));
            Assert.True(File.ReadAllBytes(ours).SequenceEqual(File.ReadAllBytes(theirs)), ours);
        }
    }

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);

    private static SortedDictionary<string, byte[]> Unpack(string package)
    {
        using var zip = ZipFile.OpenRead(package);
        return new(zip.Entries.ToDictionary(entry => entry.FullName, Read), StringComparer.Ordinal);

        static byte[] Read(ZipArchiveEntry entry)
        {
            using var stream = entry.Open();
            var bytes = new byte[entry.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }
}
