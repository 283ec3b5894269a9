using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Text;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Reads the syntactic lexicon and its defaults: an entry a line, in fields such as <c>&lt;&lt;POS&gt;&gt;V</c>.
/// </summary>
internal sealed class XtagLexicon(List<EntrySyntax> entries, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private const string AnyWord = "%s";

    /// <summary>For each entry with several anchors, the one under whose word it is filed.</summary>
    public List<(EntrySyntax Entry, AnchorSyntax Index)> Indexed { get; } = [];

    /// <summary>The names that entries give as families.</summary>
    public HashSet<string> Families { get; } = [];

    public void Read(SourceText file)
    {
        foreach (var line in file.Lines())
        {
            cancellation.ThrowIfCancellationRequested();
            if (line.ToString().Trim() is not ("" or [';', ..]) && Add(Fields(line), line.Location) is { } fault)
            {
                diagnostics.Report(
                    DiagnosticRules.XtagLine, line.Location, line.Location.File, $"{fault} It is ignored.");
            }
        }
    }

    private static List<Field> Fields(SourceText line)
    {
        List<Field> fields = [];
        var text = NormalForm.WithPlainSpaces(line.ToString());
        for (var open = text.IndexOf("<<", StringComparison.Ordinal); open >= 0;)
        {
            var close = text.IndexOf(">>", open, StringComparison.Ordinal);
            if (close < 0)
            {
                return [];
            }

            // A word may itself be '<', so the next field opens at the last two of a run.
            var next = text.IndexOf("<<", close, StringComparison.Ordinal);
            while (next >= 0 && next + 2 < text.Length && text[next + 2] == '<')
            {
                next++;
            }

            var value = text.Substring(close + 2, (next < 0 ? text.Length : next) - close - 2);
            var key = text.Substring(open + 2, close - open - 2);
            fields.Add(new Field(key, value, line.Location with { Column = close + 3 }));
            open = next;
        }

        return fields;
    }

    /// <summary>The lexicon writes the node P_1 as P1.</summary>
    private static AnchorSyntax Anchor(Field word, Field pos)
    {
        var (lemma, node) = (word.Value.Trim(), pos.Value.Trim());
        var isNumbered = node is [.., not '_', >= '0' and <= '9'];
        node = isNumbered ? node.Insert(node.Length - 1, "_") : node;
        return lemma == AnyWord ? new(null, node) : new(XtagTrees.IsEpsilon(lemma) ? "" : lemma, node);
    }

    /// <summary>Null, or what is wrong.</summary>
    private string? Add(List<Field> fields, SourceLocation location)
    {
        var words = fields.FindAll(field => field.Key == "ENTRY");
        var tags = fields.FindAll(field => field.Key == "POS");
        if (fields is not [{ Key: "INDEX" } index, ..] || words.Count == 0 || words.Count != tags.Count
            || words.Concat(tags).Any(field => string.IsNullOrWhiteSpace(field.Value)))
        {
            return "An entry starts with <<INDEX>>, and has an <<ENTRY>> and a <<POS>> for each of its words.";
        }

        AnchorSyntax[] anchors = [.. words.Zip(tags, Anchor)];
        Name[] families = [.. Names("FAMILY")];
        var trees = Names("TREES").Select(tree => tree with { Text = XtagTrees.TreeName(tree.Text) });
        Name[] selects = [.. trees, .. families];
        if (selects.Length == 0)
        {
            return "This entry has no <<TREES>> and no <<FAMILY>>.";
        }

        if (anchors.Length > 1 && Array.Exists(anchors, anchor => anchor.Lemma is null))
        {
            return "A default has only one word.";
        }

        var templates = Names("FEATURES").Select(name => new TemplateUse(name.Location, name.Text));
        var entry = new EntrySyntax(location, anchors, selects, [.. templates]);
        entries.Add(entry);
        Families.UnionWith(families.Select(family => family.Text));
        NoteIndex(entry, index, words.FindIndex(word => word.Value.Trim() == index.Value.Trim()));
        return null;

        IEnumerable<Name> Names(string key) =>
            fields.Where(field => field.Key == key).SelectMany(field => field.Names());
    }

    private void NoteIndex(EntrySyntax entry, Field index, int anchor)
    {
        if (anchor < 0)
        {
            var message = $"The index '{index.Value}' is none of this entry's words, so one of them may be misspelt.";
            diagnostics.Report(DiagnosticRules.XtagIndex, index.Location, index.Value, message);
        }
        else if (entry.Anchors.Length > 1)
        {
            Indexed.Add((entry, entry.Anchors[anchor]));
        }
    }

    private sealed record Field(string Key, string Written, SourceLocation Location)
    {
        public string Value { get; } = NormalForm.Of(Written);

        public IEnumerable<Name> Names()
        {
            var column = Location.Column;
            foreach (var word in Written.Split(' ', '\t'))
            {
                if (word.Length > 0)
                {
                    yield return new Name(Location with { Column = column }, NormalForm.Of(word));
                }

                column += word.Length + 1;
            }
        }
    }
}
