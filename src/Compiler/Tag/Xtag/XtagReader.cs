using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads a grammar in the files of the XTAG system, from the <c>.gram</c> that lists them.</summary>
internal sealed class XtagReader
{
    /// <summary>XTAG's tools know these two; no <c>.gram</c> names them.</summary>
    private const string StartCategory = "S", TagMapping = "syntax_morph.mapping";

    private readonly TagGrammar _grammar;
    private readonly SourceReader _files;
    private readonly DiagnosticBag _diagnostics;
    private readonly XtagTemplates _templates;
    private readonly XtagLexicon _lexicon;
    private readonly XtagMorphology _morphology;

    private XtagReader(string path, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        _grammar = new TagGrammar(path);
        (_files, _diagnostics) = (files, diagnostics);
        _templates = new XtagTemplates(_grammar.Templates, diagnostics);
        _lexicon = new XtagLexicon(_grammar.Entries, diagnostics, cancellation);
        _morphology = new XtagMorphology(_grammar.Forms, _templates, diagnostics, cancellation);
    }

    /// <summary>Null if there are errors.</summary>
    public static TagGrammar? Read(
        string path, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        path = SourcePath.Normalize(path);
        var reader = new XtagReader(path, files, diagnostics, cancellation);
        reader.Include(path, new SourceLocation(path, 1, 1), file => reader.Read(new XtagManifest(file)));
        return diagnostics.HasErrors ? null : reader._grammar;
    }

    private void Read(XtagManifest manifest)
    {
        Include(manifest.Files(":templates-files", "lex"), _templates.Read);
        Include(manifest.Files(":lexicon-files", "db"), _lexicon.Read);
        Include(manifest.Files(":syntax-default", "dat"), _lexicon.Read);
        Include(manifest.Files(":morphology-files", "db"), _morphology.Read);
        Include(manifest.Files(":tree-files", "trees"), file => ReadTrees(file));
        manifest.Files(":family-files", "trees").ToList().ForEach(ReadFamily);

        var costs = new XtagCosts();
        Include(manifest.Files(":corpus-data-files", "data"), costs.Read, isOptional: true);
        costs.Apply(_grammar.Trees);

        var anchors = new XtagAnchors(_grammar);
        anchors.SpellOutEmptyCoAnchors();
        anchors.ChooseHeads(_lexicon.Indexed);

        var mapping = SourcePath.Resolve(_grammar.Path, TagMapping);
        if (_files.Exists(mapping))
        {
            Include(mapping, manifest.Location, file => XtagTags.Read(file, _grammar.Tags, _diagnostics));
        }

        XtagTags.Complete(_grammar, manifest.Location);
        var start = manifest.StartFeature;
        var constraints = start is null ? [] : new XtagEquations(start.Source).Read();
        _grammar.Starts.Add(new StartSyntax(start?.Location ?? manifest.Location, StartCategory, constraints));
    }

    private List<TreeSyntax> ReadTrees(SourceText file)
    {
        var trees = XtagTrees.Read(file, _diagnostics);
        _grammar.Trees.AddRange(trees);
        return trees;
    }

    /// <summary>
    /// Files were renamed for systems that ignore case. So a family may have any name in the lexicon that differs from
    /// the listed one only in case and underscores, and its trees tell which: the family Tx has a tree x.
    /// </summary>
    private void ReadFamily(XtagFile listed)
    {
        var spellings = _lexicon.Families.Where(name => Folded(name) == Folded(listed.Name.Text))
            .OrderBy(name => name, StringComparer.Ordinal).Prepend(listed.Name.Text).ToList();
        var found = spellings.Select(listed.Respelt).FirstOrDefault(file => _files.Exists(file.Path)) ?? listed;
        Include([found], file =>
        {
            var trees = ReadTrees(file);
            var name = spellings.Find(name => trees.Exists(tree => "T" + XtagTrees.Stem(tree.Name) == name))
                ?? found.Name.Text;
            Name[] members = [.. trees.Select(tree => new Name(tree.Location, tree.Name))];
            _grammar.Families.Add(new FamilySyntax(listed.Name.Location, name, members));
            if (name != listed.Name.Text)
            {
                var message =
                    $"'{listed.Name.Text}' is read as the family '{name}', from {SourcePath.FileName(found.Path)}.";
                _diagnostics.Report(DiagnosticRules.XtagFamilyName, listed.Name.Location, name, message);
            }
        });

        static string Folded(string name) => name.Replace("_", "").ToUpperInvariant();
    }

    private void Include(IEnumerable<XtagFile> listed, Action<SourceText> read, bool isOptional = false)
    {
        foreach (var file in listed)
        {
            Include(file.Path, file.Name.Location, read, isOptional);
        }
    }

    private void Include(string path, SourceLocation namedAt, Action<SourceText> read, bool isOptional = false) =>
        _files.Include(path, namedAt, file => XtagSyntaxException.Guard(_diagnostics, () => read(file)), isOptional);
}
