using GrammarGen.Compiler.Sources;

namespace GrammarGen.Tests.Support;

/// <summary>Grammar files that a test spells out.</summary>
internal sealed class MemoryFiles : Dictionary<string, string>, ISourceFiles
{
    public string? Read(string path) => this.GetValueOrDefault(path);
}
