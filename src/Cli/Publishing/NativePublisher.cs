using System.CommandLine;
using System.Runtime.Intrinsics.X86;
using GrammarGen.Generator.Emit;
using GrammarGen.Host;
using GrammarGen.Host.Commands;

namespace GrammarGen.Cli.Publishing;

/// <summary>
/// Builds a grammar's generated code with the SDK's ahead-of-time compiler, in a temporary project that references
/// the tool's own copies of the libraries.
/// </summary>
internal sealed class NativePublisher(bool isPortable, bool keepsSymbols)
{
    private const string MainProgram =
        "return GrammarGen.Host.PublishedProgram.Run(args, static () => Published.Grammar.Parser);";

    private static readonly string BinaryName = OperatingSystem.IsWindows() ? "parser.exe" : "parser";

    /// <summary>Returns the binary's path. An earlier binary stays as it is until the new one is complete.</summary>
    public string Publish(byte[] tables, string folder, CancellationToken cancellation)
    {
        string binary = Path.Combine(folder, BinaryName);
        string partial = Reserve(folder, binary);
        var project = Directory.CreateTempSubdirectory("grammargen-publish-");
        try
        {
            WriteProject(project.FullName, tables);
            DotnetSdk.Run(project.FullName, PublishArguments(), cancellation);
            File.Copy(Path.Combine(project.FullName, "out", BinaryName), partial);
            File.Move(partial, binary, overwrite: true);
            return binary;
        }
        finally
        {
            File.Delete(partial);
            project.Delete(recursive: true);
        }
    }

    /// <summary>Sees before the long build that its result can be written, and gives a free name for it.</summary>
    private static string Reserve(string folder, string binary)
    {
        try
        {
            string partial = Path.Combine(folder, $".{BinaryName}.{Guid.NewGuid():N}");
            Directory.CreateDirectory(folder);
            File.Create(partial, 1, FileOptions.DeleteOnClose).Dispose();
            return Directory.Exists(binary) ? throw new IOException("it is a folder") : partial;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"cannot write {binary}: {e.Message}");
        }
    }

    private static void WriteProject(string folder, byte[] tables)
    {
        using (var template = typeof(NativePublisher).Assembly.GetManifestResourceStream("parser.csproj")!)
        using (var file = File.Create(Path.Combine(folder, "parser.csproj")))
        {
            template.CopyTo(file);
        }

        File.WriteAllText(Path.Combine(folder, "Program.cs"), MainProgram);
        foreach (var file in GrammarEmitter.Emit(tables, "Published", "Grammar"))
        {
            File.WriteAllText(Path.Combine(folder, file.Name), file.Text);
        }

        string libraries = Directory.CreateDirectory(Path.Combine(folder, "lib")).FullName;
        foreach (var type in new[] { typeof(HpsgParser), typeof(PublishedProgram), typeof(Command) })
        {
            File.Copy(type.Assembly.Location, Path.Combine(libraries, Path.GetFileName(type.Assembly.Location)));
        }
    }

    private string[] PublishArguments() =>
    [
        "publish", "parser.csproj", "--configuration", "Release", "--use-current-runtime", "--output", "out",
        "--disable-build-servers", "--nologo", "--verbosity", "quiet",

        // Whatever lies in the folders above the temporary one is not meant for this project.
        "-noAutoResponse", "-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false",
        "-p:ImportDirectoryPackagesProps=false", "-p:DiscoverEditorConfigFiles=false",
        "-p:DiscoverGlobalAnalyzerConfigFiles=false",

        $"-p:StripSymbols={!keepsSymbols}",
        $"-p:IlcInstructionSet={(!isPortable && Avx2.IsSupported ? "x86-64-v3" : "")}",
    ];
}
