using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Analysis;

/// <summary>
/// GG2002: a generated type that an MRS can print (Fokkens et al. 2011, section 5.2). The values that entries and fed
/// rules have at each place are closed under unification. Ids are those of the tables, unless they are found by name.
/// </summary>
internal sealed class GlbsInMrs(GrammarModel model, Outlines outlines)
{
    private const int MaxPairs = 2_000_000;

    private readonly Signature _signature = outlines.Tables.Signature;
    private readonly TypeHierarchy _whole = model.Signature.Types;

    public void Report(SignSupply supply, DiagnosticBag diagnostics)
    {
        var values = new MrsValues(outlines, TypesAtOrAboveGenerated());
        Collect(values, supply);
        Close(values);
        HashSet<TypeId> reported = [];
        foreach (var value in values.All)
        {
            if (IsGenerated(value.Type) && !reported.Contains(value.Type) && values.Shows(value))
            {
                reported.Add(value.Type);
                Report(value, diagnostics);
            }
        }
    }

    private bool IsGenerated(TypeId type) => model.IsGenerated(_whole.Find(_signature.Name(type)));

    /// <summary>No other type can have a generated one as its meet with anything.</summary>
    private bool[] TypesAtOrAboveGenerated()
    {
        var marks = new bool[_signature.Types.Count];
        for (var type = marks.Length - 1; type > 0; type--)
        {
            marks[type] = marks[type] || IsGenerated((TypeId)type);
            foreach (var parent in _signature.Types.Parents[type])
            {
                marks[parent] |= marks[type] && parent > 0;
            }
        }

        return marks;
    }

    private void Collect(MrsValues values, SignSupply supply)
    {
        for (var entryClass = 0; entryClass < outlines.Classes.Count; entryClass++)
        {
            outlines.Begin();
            var name = model.Instances.Entries[outlines.Classes[entryClass][0]].Name;
            values.AddAll(outlines.Copier.Copy(outlines.BuildEntry(entryClass)), name);
        }

        foreach (var rule in Enumerable.Range(0, model.Instances.Rules.Count).Where(supply.IsFed))
        {
            outlines.Begin();
            values.AddAll(outlines.Shape(rule), model.Instances.Rules[rule].Name);
        }
    }

    private void Close(MrsValues values)
    {
        Dictionary<string, List<MrsValue>> byPlace = [];
        for (int next = 0, pairs = 0; next < values.All.Count && pairs < MaxPairs; next++)
        {
            outlines.Cancellation.ThrowIfCancellationRequested();
            var value = values.All[next];
            if (!byPlace.TryGetValue(value.Place, out var earlier))
            {
                earlier = byPlace[value.Place] = [];
            }

            foreach (var other in earlier)
            {
                // The relations on two lists are appended, and never unified.
                if (value.IsListed && other.IsListed)
                {
                    continue;
                }

                var meet = outlines.Unifier.Meet(other.Type, value.Type);
                if (meet != TypeId.None && meet != value.Type && meet != other.Type)
                {
                    values.AddMeet(other, value, meet);
                }
            }

            pairs += earlier.Count;
            earlier.Add(value);
        }
    }

    private void Report(MrsValue value, DiagnosticBag diagnostics)
    {
        var name = _signature.Name(value.Type);
        var glb = _whole.Find(name);
        var authored = Enumerable.Range(0, _whole.Count).Where(type => model.Types[type] is not null)
            .Select(type => (TypeId)type)
            .ToList();
        var above = Nearest(authored.FindAll(type => _whole.Subsumes(type, glb)), _whole.Subsumes);
        var below = Nearest(authored.FindAll(type => _whole.Subsumes(glb, type)), (a, b) => _whole.Subsumes(b, a));
        var origin = value.Parts is var (first, second) && first.Place == value.Place
            ? $"where '{_signature.Name(first.Type)}' (as in '{first.Source}') meets "
                + $"'{_signature.Name(second.Type)}' (as in '{second.Source}')"
            : $"where {Names(above, " meets ")} (as in '{value.Source}')";
        var proposal = $"{string.Join("+", above.Select(type => type.Name))} := "
            + $"{string.Join(" & ", above.Select(type => type.Name))}.";
        diagnostics.Report(
            DiagnosticRules.GlbInMrs,
            below[0].Location,
            below[0].Name,
            $"The generated type '{name}' can show in an MRS as {value.Place}, {origin}. "
            + $"Add '{proposal}' and make it a supertype of {Names(below, ", ")}.");
    }

    private List<NamedDefinition> Nearest(List<TypeId> types, Func<TypeId, TypeId, bool> isBeyond)
    {
        List<TypeId> nearest = [];
        foreach (var type in types.Where(type => !nearest.Exists(other => isBeyond(type, other))))
        {
            outlines.Cancellation.ThrowIfCancellationRequested();
            nearest.RemoveAll(other => isBeyond(other, type));
            nearest.Add(type);
        }

        return nearest.ConvertAll(type => model.Types[(int)type]!);
    }

    private static string Names(List<NamedDefinition> types, string separator) =>
        string.Join(separator, types.Select(type => $"'{type.Name}'"));
}
