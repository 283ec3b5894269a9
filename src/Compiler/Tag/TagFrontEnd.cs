using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads a TAG in the format that its extension names, and compiles it.</summary>
internal sealed class TagFrontEnd : IFrontEnd
{
    private delegate TagGrammar? Reader(
        string path, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation);

    public Formalism Formalism => Formalism.Tag;

    public static bool Reads(string path) => ReaderOf(path) is not null;

    /// <summary>The grammar of a file that this <see cref="Reads"/>; null if nothing could be read.</summary>
    public static TagGrammar? Read(
        string path, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation) =>
        ReaderOf(path)!(SourcePath.Normalize(path), files, diagnostics, cancellation);

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag();
        var reader = new SourceReader(files, diagnostics, cancellation);
        var grammar = Read(path, reader, diagnostics, cancellation);

        // After an error in reading, every use of what was lost would be reported too.
        var tables = grammar is null || diagnostics.HasErrors
            ? null
            : TagCompiler.Compile(grammar, diagnostics, cancellation);
        if (tables is { Typed: null })
        {
            tables.Hash = TextHash.Of(reader.Texts.Values);
        }

        return new Compilation([.. diagnostics.Items.Distinct()], tables is null ? null : TableStream.Write(tables));
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files)
    {
        var ignored = new DiagnosticBag();
        var reader = new SourceReader(files, ignored, CancellationToken.None);
        Read(path, reader, ignored, CancellationToken.None);
        return reader.Requested;
    }

    private static Reader? ReaderOf(string path) => FrontEnds.ExtensionOf(path) switch
    {
        ".tag" => TagReader.Read,
        ".gram" => XtagReader.Read,
        ".xml" => XmgReader.Read,
        _ => null,
    };
}
