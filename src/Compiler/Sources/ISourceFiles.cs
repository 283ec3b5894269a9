namespace GrammarGen.Compiler.Sources;

/// <summary>The compiler's only way to a grammar's files. It may be called from several threads.</summary>
internal interface ISourceFiles
{
    /// <summary>The text of a file, or null if there is no such file.</summary>
    /// <exception cref="IOException">The file exists and cannot be read; the message says why.</exception>
    string? Read(string path);
}
