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
        foreach (var finding in compilation.Diagnostics.Where(finding => !IsAboutTagKey(finding)))
        {
            diagnostics.Add(finding);
        }

        if (compilation.Grammar is not { } hpsg)
        {
            return (null, null);
        }

        var found = new DiagnosticBag();
        var tag = new HpsgToTag(hpsg, found, cancellation).Compile();
        foreach (var finding in found.Items.Where(finding => !hpsg.Sources.Silences.Covers(finding)))
        {
            diagnostics.Add(finding);
        }

        return (hpsg, tag);
    }

    public Compilation Compile(string path, ISourceFiles files, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag();
        var (hpsg, tag) = Project(path, files, diagnostics, cancellation);
        var tables = tag is null ? null : new TypedTagCompiler(tag, hpsg!, diagnostics).Compile();
        return new Compilation(diagnostics.Items, tables is null ? null : TableStream.Write(tables)) { Grammar = hpsg };
    }

    public IReadOnlyList<string> FindFiles(string path, ISourceFiles files) => GrammarLoader.FindFiles(path, files);

    /// <summary>The HPSG's compiler ignores these keys of the config, and says so. Here they are read.</summary>
    private static bool IsAboutTagKey(Diagnostic finding) => finding.Rule == DiagnosticRules.IgnoredKey
        && finding.Subject.StartsWith("tag-", StringComparison.OrdinalIgnoreCase);
}
