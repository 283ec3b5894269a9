using GrammarGen.Compiler.Sources;
using GrammarGen.Text;

namespace GrammarGen.Generator.Inputs;

// The generator comes here only for what Roslyn cannot give it: see AdditionalFiles.
#pragma warning disable RS1035

/// <summary>Grammar files on disk.</summary>
internal sealed class DiskFiles : ISourceFiles
{
    public string? Read(string path)
    {
        try
        {
            return File.Exists(path) ? TextDecoder.DecodeFile(File.ReadAllBytes(path)) : null;
        }
        catch (UnauthorizedAccessException e)
        {
            throw new IOException(e.Message, e);
        }
    }
}
