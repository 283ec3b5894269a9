using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Tag;

/// <summary>From the config of an HPSG to the tables of its TAG.</summary>
internal sealed class HpsgTagFrontEnd : IFrontEnd
{
    public Formalism Formalism => Formalism.Tag;

    /// <summary>The HPSG and its TAG; each is null if errors prevent it.</summary>
    public static (CheckedGrammar? Hpsg, TagGrammar? Tag) Project(
        string path, ISourceFiles files, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var compilation = GrammarCompiler.Compile(path, files, cancellation);
        var found = new DiagnosticBag();
        var tag = compilation.Grammar is { } hpsg ? new HpsgToTag(hpsg, found, cancellation).Compile() : null;
        var own = found.Items.Where(finding => !compilation.Grammar!.Sources.Silences.Covers(finding));
        var others = compilation.Diagnostics.Where(finding => !(finding.Rule == DiagnosticRules.IgnoredKey
            && finding.Subject.StartsWith("tag-", StringComparison.OrdinalIgnoreCase)));
        others.Concat(own).ToList().ForEach(diagnostics.Add);
        return (compilation.Grammar, tag);
    }

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag();
        var (hpsg, tag) = Project(path, files, diagnostics, cancellation);
        var tables = tag is null ? null : new TypedTagCompiler(tag, hpsg!, diagnostics).Compile();
        return new Compilation(diagnostics.Items, tables is null ? null : TableStream.Write(tables)) { Grammar = hpsg };
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) => GrammarLoader.FindFiles(path, files);
}
