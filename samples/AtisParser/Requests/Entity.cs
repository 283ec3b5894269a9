using GrammarGen.Mrs;

namespace AtisParser.Requests;

/// <summary>
/// A variable of an MRS with its relations, as a node of a graph. "Flights to Reno" has three: the flights, Reno, and
/// the "to", which is a modifier of its <see cref="Arg1"/>, the flights, and the governor of its <see cref="Arg2"/>.
/// </summary>
internal sealed class Entity
{
    private readonly List<Predication> _relations = [];

    /// <summary>Of the first relation that has it as its ARG0, quantifiers aside.</summary>
    public string Predicate => _relations.Count > 0 ? _relations[0].Predicate : "";

    /// <summary>That relation's CARG, or empty.</summary>
    public string Name => NameBy(Predicate) ?? "";

    public Entity? Arg1 { get; private set; }

    public Entity? Arg2 { get; private set; }

    /// <summary>The preposition or verb whose object it is, or the conjunction that joins it to another.</summary>
    public Entity? Governor { get; private set; }

    /// <summary>All that have it as their ARG1, but for conjunctions.</summary>
    public List<Entity> Modifiers { get; } = [];

    public bool IsConjunction => Predicate is "_and_c" or "_or_c" or "_but_c" or "implicit_conj";

    /// <summary>The entities of an MRS, in the order of their relations.</summary>
    public static List<Entity> AllOf(MrsStructure mrs)
    {
        Dictionary<MrsVariable, Entity> known = [];
        List<Entity> all = [];
        foreach (var relation in mrs.Relations.Where(relation => Argument(relation, "RSTR") is null))
        {
            if (At(relation, "ARG0") is { } entity)
            {
                entity._relations.Add(relation);
                if (entity._relations.Count == 1)
                {
                    (entity.Arg1, entity.Arg2) = (At(relation, "ARG1"), At(relation, "ARG2"));
                    entity.Link();
                    all.Add(entity);
                }
            }
        }

        return all;

        Entity? At(Predication relation, string role) => Argument(relation, role)?.Variable is { } variable
            ? known.GetValueOrDefault(variable) ?? (known[variable] = new Entity())
            : null;
    }

    /// <summary>The CARG of one of its relations: "6 pm" has both a clock_time and a half_day.</summary>
    public string? NameBy(string predicate) =>
        _relations.Find(relation => relation.Predicate == predicate) is { } found
            ? Argument(found, "CARG")?.Constant
            : null;

    public bool Has(string modifier) => Modifiers.Exists(entity => entity.Predicate == modifier);

    private static MrsArgument? Argument(Predication relation, string role) =>
        relation.Arguments.FirstOrDefault(argument => argument.Role == role);

    private void Link()
    {
        Arg2?.Governor ??= this;
        if (IsConjunction)
        {
            Arg1?.Governor ??= this;
        }
        else
        {
            Arg1?.Modifiers.Add(this);
        }
    }
}
