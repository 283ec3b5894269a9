using GrammarGen.Compiler.Sources;
using GrammarGen.Text;

namespace GrammarGen.Generator.Inputs;

// The generator comes here only for what Roslyn cannot give it: see AdditionalFiles.
#pragma warning disable RS1035

/// <summary>Grammar files on disk.</summary>
internal sealed class DiskFiles : ISourceFiles
{
    public static bool HasNoLength(string path) => new FileInfo(path) is { Exists: true, Length: 0 };

    public string? Read(string path)
    {
        try
        {
            using var file = File.Exists(path) ? File.OpenRead(path) : null;
            return file is null ? null : TextDecoder.DecodeFile(WholeFile.Read(file));
        }
        catch (UnauthorizedAccessException e)
        {
            throw new IOException(e.Message, e);
        }
    }
}
