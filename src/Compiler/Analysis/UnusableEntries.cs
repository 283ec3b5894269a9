using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Analysis;

/// <summary>GG2008: an entry that fits no daughter of any rule, and no root.</summary>
internal static class UnusableEntries
{
    public static void Report(Instances instances, Outlines outlines, DiagnosticBag diagnostics)
    {
        var rules = outlines.Tables.Rules;
        List<Outline> places =
        [
            .. Enumerable.Range(0, rules.Count).SelectMany(
                rule => Enumerable.Range(0, rules[rule].Arity).Select(index => outlines.Daughter(rule, index))),
            .. Enumerable.Range(0, outlines.Tables.Roots.Count).Select(outlines.Root),
        ];
        List<int> unusable = [];
        for (var entryClass = 0; entryClass < outlines.Classes.Count; entryClass++)
        {
            if (!IsAccepted(outlines, outlines.Entry(entryClass), places))
            {
                unusable.AddRange(outlines.Classes[entryClass]);
            }
        }

        unusable.Sort();
        foreach (var definition in unusable.Select(entry => instances.Entries[entry]))
        {
            diagnostics.Report(
                DiagnosticRules.UnusableEntry,
                definition.Location,
                definition.Name,
                $"The entry '{definition.Name}' can be in no reading: it fits no daughter of any rule, and no root.");
        }
    }

    /// <summary>A place that accepts moves to the front, as a few rules take most entries.</summary>
    private static bool IsAccepted(Outlines outlines, Outline entry, List<Outline> places)
    {
        var at = places.FindIndex(place => outlines.Fits(entry, place));
        if (at > 0)
        {
            var place = places[at];
            places.RemoveAt(at);
            places.Insert(0, place);
        }

        return at >= 0;
    }
}
