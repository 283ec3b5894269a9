using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Sfg;

/// <summary>Reads a stratified feature grammar, and compiles it.</summary>
internal sealed class SfgFrontEnd : IFrontEnd
{
    public Formalism Formalism => Formalism.Sfg;

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var found = new DiagnosticBag();
        var reader = new SourceReader(files, found, cancellation);
        var statements = new SfgReader(reader, found, cancellation).Read(SourcePath.Normalize(path));
        var tables = found.HasErrors ? null : SfgCompiler.Compile(statements, found, cancellation);
        return new Compilation(found.Items, tables is null ? null : TableStream.Write(tables));
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files)
    {
        var reader = new SourceReader(files, new DiagnosticBag(), default);
        new SfgReader(reader, new DiagnosticBag(), default).Read(SourcePath.Normalize(path));
        return reader.Requested;
    }
}
