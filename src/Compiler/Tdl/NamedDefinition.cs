using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;

namespace GrammarGen.Compiler.Tdl;

/// <summary>A type or an instance: its definition, and then its addenda.</summary>
internal sealed class NamedDefinition(Definition definition)
{
    public List<Definition> Parts { get; private set; } = [definition];

    public string Name => Parts[0].Name;

    public SourceLocation Location => Parts[0].Location;

    /// <summary>
    /// Joins the definitions of one name space with their addenda. As in ACE, a second definition replaces the first.
    /// </summary>
    /// <param name="definitions">Definitions and addenda, in the order of the text.</param>
    /// <param name="diagnostics">Gets the redefinitions.</param>
    /// <param name="orphans">The addenda to names that are not defined.</param>
    public static List<NamedDefinition> Gather(
        IEnumerable<Definition> definitions, DiagnosticBag diagnostics, out List<Definition> orphans)
    {
        Dictionary<string, NamedDefinition> byName = new(StringComparer.OrdinalIgnoreCase);
        List<NamedDefinition> all = [];
        orphans = [];
        foreach (var definition in definitions)
        {
            if (!byName.TryGetValue(definition.Name, out var named))
            {
                if (definition.IsAddendum)
                {
                    orphans.Add(definition);
                }
                else
                {
                    all.Add(byName[definition.Name] = new NamedDefinition(definition));
                }
            }
            else if (definition.IsAddendum)
            {
                named.Parts.Add(definition);
            }
            else
            {
                named.ReportReplacement(definition, diagnostics);
                named.Parts = [definition];
            }
        }

        // An addendum may come before its definition.
        foreach (var early in orphans.Where(addendum => byName.ContainsKey(addendum.Name)))
        {
            byName[early.Name].Parts.Add(early);
        }

        orphans.RemoveAll(addendum => byName.ContainsKey(addendum.Name));
        return all;
    }

    private void ReportReplacement(Definition next, DiagnosticBag diagnostics)
    {
        // A file that is read again brings its own addenda back, but not those of other files.
        if (next.Location == Location && Parts.All(part => part.Location.File == Location.File))
        {
            Report(DiagnosticRules.Repetition, "is read again, as its file is included more than once");
        }
        else if (Parts is [var only] && Repetitions.AreAlike(only, next))
        {
            Report(DiagnosticRules.Repetition, $"repeats the definition at {Location}");
        }
        else
        {
            Report(DiagnosticRules.Redefinition, $"is defined again; this replaces the definition at {Location}");
        }

        void Report(DiagnosticRule rule, string message) =>
            diagnostics.Report(rule, next.Location, next.Name, $"'{next.Name}' {message}.");
    }
}
