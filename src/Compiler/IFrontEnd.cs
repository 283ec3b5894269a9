using GrammarGen.Compiler.Sources;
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
