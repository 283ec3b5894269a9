using System.Text;
using GrammarGen.Tables;

namespace GrammarGen.Compiler.Analysis;

/// <summary>Groups the entries that differ only in strings that no rule mentions.</summary>
internal static class EntryClasses
{
    public static List<List<int>> Of(GrammarTables tables, CancellationToken cancellation)
    {
        var descriptions = tables.Lexicon.Entries.Descriptions;
        var inert = (int)tables.Packing.FirstInertString;
        Dictionary<string, List<int>> byKey = [];
        List<List<int>> classes = [];
        var key = new StringBuilder();
        for (var entry = 0; entry < descriptions.Count; entry++)
        {
            cancellation.ThrowIfCancellationRequested();
            key.Clear();
            for (var steps = descriptions[entry]; !steps.IsEmpty;)
            {
                var (kind, operand) = Step.Take(ref steps);
                var code = ((kind == StepKind.Type ? Math.Min(operand, inert) : operand) << 2) | (int)kind;
                key.Append((char)(code >> 16)).Append((char)code);
            }

            var text = key.ToString();
            if (!byKey.TryGetValue(text, out var members))
            {
                classes.Add(members = byKey[text] = []);
            }

            members.Add(entry);
        }

        return classes;
    }
}
