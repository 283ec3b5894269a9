using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Types;

/// <summary>
/// The hierarchy as it was written: a graph without cycles, in which every type follows its supertypes.
/// </summary>
/// <param name="Names">In lower case. The first is the top type.</param>
/// <param name="Parents">The supertypes that each type names.</param>
/// <param name="Definitions">Null for the top type, and for a string type that the grammar left out.</param>
internal sealed record AuthoredTypes(string[] Names, int[][] Parents, NamedDefinition?[] Definitions)
{
    /// <summary>Reports the faults of the hierarchy, and leaves out the links that have them.</summary>
    public static AuthoredTypes Of(TdlDocument tdl, SpecialTypes special, DiagnosticBag diagnostics)
    {
        var gathered = NamedDefinition.Gather(
            tdl.Definitions.Where(d => d.Environment.IsType), diagnostics, out var orphans);
        List<string> names = [special.Top];
        List<NamedDefinition?> definitions = [null];
        Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase) { [special.Top] = 0 };
        foreach (var type in gathered)
        {
            if (!Add(type.Name, type))
            {
                diagnostics.Report(
                    DiagnosticRules.BadSupertypes,
                    type.Location,
                    type.Name,
                    $"'{type.Name}' is the top type, which is built in; remove its definition.");
            }
        }

        foreach (var name in tdl.BrokenNames.Append(SpecialTypes.String))
        {
            Add(name, null);
        }

        foreach (var orphan in orphans.Where(orphan => !tdl.BrokenNames.Contains(orphan.Name, numbers.Comparer)))
        {
            ReportOrphan(orphan, numbers, diagnostics);
        }

        var parents = definitions.Select((type, i) => i == 0 ? [] : ParentsOf(type, numbers, special, diagnostics));
        return new AuthoredTypes([.. names], [.. parents], [.. definitions]).Sorted(diagnostics);

        bool Add(string name, NamedDefinition? definition)
        {
            if (numbers.ContainsKey(name))
            {
                return false;
            }

            numbers[name] = names.Count;
            names.Add(name.ToLowerInvariant());
            definitions.Add(definition);
            return true;
        }
    }

    /// <summary>The supertype that a term at the top of a type's definition stands for, if any.</summary>
    private static string? SupertypeIn(Term term, SpecialTypes special) => term switch
    {
        TypeTerm type => type.Name,
        ListTerm { Items.Length: > 0 } => special.Cons,
        ListTerm list => list.IsOpen ? special.List : special.Null,
        DiffListTerm => special.DiffList,
        _ => null,
    };

    private static void ReportOrphan(Definition addendum, Dictionary<string, int> numbers, DiagnosticBag diagnostics)
    {
        var name = addendum.Name;
        if (!numbers.ContainsKey(name))
        {
            var message =
                $"':+' adds to the type '{name}', which is not defined.{diagnostics.Hint(name, numbers.Keys)}";
            diagnostics.Report(DiagnosticRules.UndefinedType, addendum.Location, name, message);
        }
        else if (addendum.Body.Length > 0)
        {
            var message = $"'{name}' is built in, so ':+' cannot add to it.";
            diagnostics.Report(DiagnosticRules.BadSupertypes, addendum.Location, name, message);
        }
    }

    private static int[] ParentsOf(
        NamedDefinition? type, Dictionary<string, int> numbers, SpecialTypes special, DiagnosticBag diagnostics)
    {
        List<int> parents = [];
        var namesOne = false;
        foreach (var term in type?.Parts.SelectMany(part => part.Body) ?? [])
        {
            if (SupertypeIn(term, special) is not { } name)
            {
                continue;
            }

            namesOne = true;
            if (numbers.TryGetValue(name, out var parent))
            {
                parents.Add(parent);
            }
            else
            {
                diagnostics.Report(
                    DiagnosticRules.UndefinedType,
                    term.Location,
                    name,
                    $"The supertype '{name}' of '{type!.Name}' is not defined.{diagnostics.Hint(name, numbers.Keys)}");
            }
        }

        if (type is not null && !namesOne)
        {
            diagnostics.Report(
                DiagnosticRules.BadSupertypes,
                type.Location,
                type.Name,
                $"The type '{type.Name}' has no supertype; write '{type.Name} := {special.Top} & ...'.");
        }

        return parents.Count == 0 ? [0] : [.. parents.Distinct()];
    }

    private AuthoredTypes Sorted(DiagnosticBag diagnostics)
    {
        var order = Graphs.PostOrder(Parents, cycle => ReportCycle(cycle, diagnostics));
        var numbers = Graphs.Inverse(order);
        return new AuthoredTypes(
            [.. order.Select(type => Names[type])],
            [.. order.Select(Renumbered)],
            [.. order.Select(type => Definitions[type])]);

        // A link that closes a cycle leads to the top instead.
        int[] Renumbered(int type) =>
            [.. Parents[type].Select(parent => numbers[parent] < numbers[type] ? numbers[parent] : 0).Distinct()];
    }

    private void ReportCycle(List<int> cycle, DiagnosticBag diagnostics)
    {
        var definition = Definitions[cycle[0]]!;
        var chain = string.Join(" := ", cycle.Append(cycle[0]).Select(type => Names[type]));
        diagnostics.Report(
            DiagnosticRules.BadSupertypes,
            definition.Location,
            definition.Name,
            $"'{Names[cycle[0]]}' is its own supertype: {chain}.");
    }
}
