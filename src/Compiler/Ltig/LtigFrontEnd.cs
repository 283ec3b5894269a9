using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Ltig;

/// <summary>From the counts in a <c>.ltig</c> file to the parser's tables.</summary>
internal sealed class LtigFrontEnd : IFrontEnd
{
    public Formalism Formalism => Formalism.Ltig;

    public static bool Reads(string path) => FrontEnds.ExtensionOf(path) == ".ltig";

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag();
        var reader = new SourceReader(files, diagnostics, cancellation);
        LtigCounts? counts = null;
        path = SourcePath.Normalize(path);
        reader.Include(path, new(path, 1, 1), file => counts = LtigReader.Read(file, diagnostics, cancellation));
        var image = counts is null ? null : TableStream.Write(Estimator.Estimate(counts, cancellation));
        return new Compilation(diagnostics.Items, image);
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) => [SourcePath.Normalize(path)];
}
