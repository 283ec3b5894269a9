using GrammarGen.Compiler.Types;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Analysis;

/// <summary>Groups the entries that differ only in strings that no rule mentions.</summary>
internal static class EntryClasses
{
    public static List<List<int>> Of(GrammarTables tables, CancellationToken cancellation)
    {
        var descriptions = tables.Lexicon.Entries.Descriptions;
        Dictionary<string, List<int>> byKey = [];
        List<List<int>> classes = [];
        for (var entry = 0; entry < descriptions.Count; entry++)
        {
            cancellation.ThrowIfCancellationRequested();
            var key = DescriptionKey.Of(descriptions.Steps(entry), tables.Packing.FirstInertString);
            if (!byKey.TryGetValue(key, out var members))
            {
                members = byKey[key] = [];
                classes.Add(members);
            }

            members.Add(entry);
        }

        return classes;
    }
}
