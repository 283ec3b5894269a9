using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tag;

namespace GrammarGen.Compiler.Tag;

/// <summary>Reads the XML that XMG compiles a TAG to: a file of trees, and the lemmas and morphs beside it.</summary>
internal static class XmgReader
{
    private static readonly string[] LemmaNames = ["lemma", "lemmas", "lex", "lexicon"];
    private static readonly string[] MorphNames = ["morph", "morphs", "mph"];

    /// <summary>Null if there are errors.</summary>
    public static TagGrammar? Read(
        string path, SourceReader files, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var (grammar, start) = (new TagGrammar(path), new SourceLocation(path, 1, 1));
        files.Include(path, start, text => ReadTrees(new XmgFile(text, diagnostics), grammar, cancellation));
        if (grammar.Trees.Exists(tree => HasAnchor(tree.Root)))
        {
            var lexicon = new XmgLexicon(grammar);
            ReadBeside(MorphNames, lexicon.ReadMorphs, "each lemma is its only form");
            ReadBeside(LemmaNames, lexicon.ReadLemmas, "no word selects them");
        }

        return diagnostics.HasErrors ? null : grammar;

        void ReadBeside(string[] names, Action<XmgFile> read, string consequence)
        {
            var stem = SourcePath.FileNameWithoutExtension(path);
            var candidates = names.SelectMany(name => (string[])[$"{stem}-{name}", $"{stem}_{name}"]).Concat(names)
                .Select(name => SourcePath.Resolve(path, name + ".xml"));
            if (candidates.FirstOrDefault(other => other != path && files.Exists(other)) is { } found)
            {
                files.Include(found, start, text => read(new XmgFile(text, diagnostics)));
                return;
            }

            var sought = string.Join(" or ", names.Select(name => name + ".xml"));
            var message = $"Trees have anchors, but there is no {sought} beside this file, so {consequence}.";
            diagnostics.Report(DiagnosticRules.XmgNoLexicon, start, names[0], message);
        }
    }

    private static bool HasAnchor(NodeSyntax node) => node.Kind == NodeKind.Anchor || node.Children.Any(HasAnchor);

    private static void ReadTrees(XmgFile file, TagGrammar grammar, CancellationToken cancellation)
    {
        List<(string Family, Name Tree)> members = [];
        foreach (var entry in file.Load("entry"))
        {
            cancellation.ThrowIfCancellationRequested();
            if (new XmgTree(file, entry).Read() is { } tree)
            {
                grammar.Trees.Add(tree);
                var name = new Name(tree.Location, tree.Name);
                members.AddRange(entry.Elements("family").Select(family => (family.Value.Trim(), name)));
            }
        }

        grammar.Families.AddRange(members.GroupBy(member => member.Family, member => member.Tree)
            .Select(family => new FamilySyntax(family.First().Location, family.Key, [.. family])));
    }
}
