using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>Unused types as diagnostics, and as the text that has to go.</summary>
internal static class SpringCleaner
{
    public static void Report(CheckedGrammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        foreach (var type in new TypeUsage(grammar, keepsSilenced: true, cancellation).Unused)
        {
            var definition = grammar.Model.Types[(int)type]!;
            diagnostics.Report(
                DiagnosticRules.UnusedType,
                definition.Location,
                definition.Name,
                $"The type '{definition.Name}' is unused: without it, all sentences get the same analyses.");
        }
    }

    /// <summary>The definitions and addenda of all unused types, in the order of the text.</summary>
    public static IReadOnlyList<Definition> Unused(CheckedGrammar grammar, CancellationToken cancellation) =>
        Unused(grammar, keepsSilenced: true, cancellation);

    public static IReadOnlyList<Definition> Unused(
        CheckedGrammar grammar, bool keepsSilenced, CancellationToken cancellation) =>
        DefinitionsOf(grammar, new TypeUsage(grammar, keepsSilenced, cancellation).Unused);

    /// <summary>The same for some unused types, and for those that cannot stand without them.</summary>
    public static IReadOnlyList<Definition> Removing(
        CheckedGrammar grammar, IEnumerable<string> types, CancellationToken cancellation)
    {
        var chosen = types.Select(name => grammar.Model.Signature.Types.Find(name.ToLowerInvariant()))
            .Where(type => type != TypeId.None);
        return DefinitionsOf(grammar, new TypeUsage(grammar, keepsSilenced: true, cancellation).FallingWith(chosen));
    }

    /// <summary>The ranges to delete from a file, ascending and disjoint, for some of its definitions.</summary>
    public static IReadOnlyList<(int Start, int End)> Spans(string text, IEnumerable<Definition> definitions) =>
        [.. new TdlEditor(text).Apply(definitions.Select(TdlEdit.Delete)).Select(change => (change.Start, change.End))];

    // By name, so that a definition goes too if a later one has replaced it.
    private static List<Definition> DefinitionsOf(CheckedGrammar grammar, IEnumerable<TypeId> types)
    {
        var names = new HashSet<string>(types.Select(grammar.Model.Signature.Name), StringComparer.OrdinalIgnoreCase);
        return [.. grammar.Sources.Tdl.TypeDefinitions.Where(definition => names.Contains(definition.Name))];
    }
}
