using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tag;

/// <summary>
/// Reads the morphology: a form a line, then its analyses, <c>lemma TAG features</c>, between <c>#</c>.
/// </summary>
internal sealed class XtagMorphology(
    List<FormSyntax> forms, XtagTemplates templates, DiagnosticBag diagnostics, CancellationToken cancellation)
{
    private const string Uninflected = "@INF";

    /// <summary>
    /// The database has one analysis for a bare verb, and no template can say "base, or present but not third person
    /// singular". So XTAG's tools spell it out as these three, which the grammar defines for that purpose.
    /// </summary>
    private static readonly string[] UninflectedUses = ["@IND", "@BASE", "@SBJNCT"];

    private static readonly char[] Spaces = [' ', '\t'];

    public void Read(SourceText file)
    {
        foreach (var line in file.Lines())
        {
            cancellation.ThrowIfCancellationRequested();
            var parts = line.Normal().Split(Spaces, 2, StringSplitOptions.RemoveEmptyEntries);

            // A semicolon that is followed by itself is a word, and no comment.
            if (parts is [] || (parts[0][0] == ';' && !(parts is [";", [';', '\t' or ' ', ..]])))
            {
                continue;
            }

            foreach (var analysis in Analyses(parts.ElementAtOrDefault(1) ?? ""))
            {
                Add(parts[0], analysis.Split(Spaces, StringSplitOptions.RemoveEmptyEntries), line.Location);
            }
        }
    }

    /// <summary>The first character of an analysis is its lemma's, even if it is the separator.</summary>
    private static IEnumerable<string> Analyses(string text)
    {
        var start = 0;
        for (int end; start < text.Length && (end = text.IndexOf('#', start + 1)) >= 0; start = end + 1)
        {
            yield return text.Substring(start, end - start);
        }

        yield return text.Substring(start);
    }

    private void Add(string form, string[] words, SourceLocation location)
    {
        if (words.Length < 2)
        {
            var message = $"An analysis of '{form}' lacks its lemma or its part of speech. It is ignored.";
            diagnostics.Report(DiagnosticRules.XtagLine, location, form, message);
            return;
        }

        var features = words.Skip(2).Select(feature => "@" + feature).ToList();
        var bare = features.FindIndex(feature => feature.Equals(Uninflected, StringComparison.OrdinalIgnoreCase));
        if (bare < 0 || !Array.TrueForAll(UninflectedUses, templates.Defines))
        {
            AddForm();
            return;
        }

        foreach (var use in UninflectedUses)
        {
            features[bare] = use;
            AddForm();
        }

        void AddForm()
        {
            var uses = features.Select(name => new TemplateUse(location, templates.Spelling(name)));
            forms.Add(new FormSyntax(location, form, Lemma: words[0], Tag: words[1], [.. uses]));
        }
    }
}
