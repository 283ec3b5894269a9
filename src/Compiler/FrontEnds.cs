using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tag;
using GrammarGen.Tables;

namespace GrammarGen.Compiler;

/// <summary>How the grammars of one formalism get from files to tables.</summary>
internal interface IFrontEnd
{
    Formalism Formalism { get; }

    Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation);

    /// <summary>Every path that compiling asks for, missing ones too.</summary>
    IReadOnlyList<string> FindFiles(string path, ISourceFiles files);
}

/// <summary>The way in for a grammar of any formalism, which its file's extension tells.</summary>
internal static class FrontEnds
{
    /// <summary>A config may have any name, so it is what no other front end claims.</summary>
    public static IFrontEnd For(string path) => TagFrontEnd.Reads(path) ? new TagFrontEnd() : new HpsgFrontEnd();

    public static Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation = default) =>
        For(path).Compile(path, files, cancellation);

    /// <summary>In lower case, with its dot; empty if there is none.</summary>
    public static string ExtensionOf(string path) =>
        SourcePath.FileName(path.Replace('\\', '/')) is var name && name.LastIndexOf('.') is >= 0 and var dot
            ? name.Substring(dot).ToLowerInvariant()
            : "";

    private sealed class HpsgFrontEnd : IFrontEnd
    {
        public Formalism Formalism => Formalism.Hpsg;

        public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation) =>
            GrammarCompiler.Compile(path, files, cancellation);

        public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) => GrammarLoader.FindFiles(path, files);
    }
}
