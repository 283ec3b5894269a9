using GrammarGen.Compiler.Ebl;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tag;
using GrammarGen.Parsing;
using GrammarGen.Tables;

namespace GrammarGen.Compiler;

/// <summary>The way in for a grammar of any formalism, which its file's extension tells.</summary>
internal static class FrontEnds
{
    /// <summary>A config may have any name, so it is what no other front end claims.</summary>
    public static IFrontEnd For(string path) =>
        TagFrontEnd.Reads(path) ? new TagFrontEnd()
        : ExtensionOf(path) == ".sfg" ? new Sfg.SfgFrontEnd()
        : Ltig.LtigFrontEnd.Reads(path) ? new Ltig.LtigFrontEnd()
        : new HpsgFrontEnd();

    public static IFrontEnd For(GrammarRequest request)
    {
        var own = For(request.Path);
        var hasEbl = (request.Ebl ?? request.EblCorpus) is not null;
        var target = own.Formalism == Formalism.Hpsg && (request.IsToTag || hasEbl) ? new HpsgTagFrontEnd() : own;
        return hasEbl && target.Formalism == Formalism.Tag ? new EblFrontEnd(target, request) : target;
    }

    public static Compilation Compile(GrammarRequest request, ISourceFiles files, CancellationToken cancellation) =>
        LargeStack.Run(() => For(request).Compile(request.Path, files, cancellation), cancellation);

    public static Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation = default) =>
        Compile(new GrammarRequest(path), files, cancellation);

    /// <summary>In lower case, with its dot; empty if there is none.</summary>
    public static string ExtensionOf(string path)
    {
        var name = SourcePath.FileName(path.Replace('\\', '/'));
        var dot = name.LastIndexOf('.');
        return dot < 0 ? "" : name.Substring(dot).ToLowerInvariant();
    }

    private sealed class HpsgFrontEnd : IFrontEnd
    {
        public Formalism Formalism => Formalism.Hpsg;

        public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation) =>
            GrammarCompiler.Compile(path, files, cancellation);

        public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) => GrammarLoader.FindFiles(path, files);
    }
}
