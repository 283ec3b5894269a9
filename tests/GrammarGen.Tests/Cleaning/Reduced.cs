using GrammarGen.Compiler;
using GrammarGen.Compiler.Cleaning;
using GrammarGen.Compiler.Compression;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Tests.Support;
using GrammarGen.Types;

namespace GrammarGen.Tests.Cleaning;

/// <summary>A grammar over its whole hierarchy, and the ways to a smaller one.</summary>
internal sealed class Reduced
{
    private readonly string _config;

    public Reduced(TinyGrammar grammar)
        : this("config.tdl", grammar.Sources())
    {
    }

    public Reduced(string config, ISourceFiles files, Hierarchy hierarchy = Hierarchy.Whole)
    {
        var compilation = GrammarCompiler.Compile(config, files, hierarchy);
        Assert.Empty(compilation.Diagnostics.Where(d => d.Rule.Severity == Severity.Error).Select(d => d.ToString()));
        _config = config;
        Grammar = compilation.Grammar!;
        Diagnostics = compilation.Diagnostics;
        Engines = new Engines(compilation.Tables!);
    }

    public CheckedGrammar Grammar { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public Engines Engines { get; }

    public TypeHierarchy Types => Grammar.Tables.Signature.Types;

    public string[] Unused => [.. SpringCleaner.Unused(Grammar, default).Select(d => d.Name).Distinct()];

    public HashSet<string> Names => [.. Types.Names.All];

    public HashSet<string> Defined =>
        [.. Grammar.Sources.Tdl.TypeDefinitions.Select(definition => definition.Name.ToLowerInvariant())];

    public Reduced Cleaned => field ??= Without(SpringCleaner.Unused(Grammar, default));

    public Reduced Compressed => field ??= Edited(TdlCompressor.Compress(Grammar, default).Edits);

    /// <summary>The same text, with the tables that the tool and the generator make of it.</summary>
    public Reduced WithCompressedTables => field ??= Edited([], Hierarchy.Compressed);

    public Reduced Without(IEnumerable<Definition> definitions) => Edited(definitions.Select(TdlEdit.Delete));

    /// <summary>The name of the meet of two types, or null.</summary>
    public string? Meet(string a, string b) =>
        Types.Meet(Find(a), Find(b)) is not TypeId.None and var meet ? Types.Names[(int)meet] : null;

    public TypeId Find(string name) =>
        Types.Find(name) is not TypeId.None and var type ? type : throw new KeyNotFoundException(name);

    private Reduced Edited(IEnumerable<TdlEdit> edits, Hierarchy hierarchy = Hierarchy.Whole)
    {
        var (files, byFile) = (new MemoryFiles(), edits.ToLookup(edit => edit.Location.File));
        foreach (var (path, text) in Grammar.Sources.Files)
        {
            var edited = new System.Text.StringBuilder(text);
            foreach (var change in Enumerable.Reverse(new TdlEditor(text).Apply(byFile[path])))
            {
                edited.Remove(change.Start, change.End - change.Start).Insert(change.Start, change.Text);
            }

            files[path] = edited.ToString();
        }

        return new Reduced(_config, files, hierarchy);
    }
}
