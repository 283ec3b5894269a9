using GrammarGen.Compiler.Tdl;
using GrammarGen.Compiler.Types;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Cleaning;

/// <summary>
/// The types that a node can have while parsing: the reduced hierarchy of Fokkens, Zhang and Bender (2011, section 4).
/// They are those of the expanded instances, closed under meets and under the constraints that these bring in.
/// </summary>
/// <param name="model">The grammar, over its whole hierarchy.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Reachability(GrammarModel model, CancellationToken cancellation)
{
    private readonly TypeHierarchy _types = model.Signature.Types;
    private readonly Reason[] _reasons = new Reason[model.Signature.Types.Count];
    private readonly Queue<TypeId> _unexpanded = new();

    /// <summary>What spring cleaning and compression both start from.</summary>
    public static Reachability Of(CheckedGrammar grammar, Unifier unifier, CancellationToken cancellation)
    {
        var names = new OutsideNames(grammar.Sources, grammar.Model);
        var reachable = new Reachability(grammar.Model, cancellation);
        reachable.AddExpansions(grammar.Model.Instances.All, unifier);
        reachable.Add(names.Unified().Concat(names.InGenerationRules()));
        if (grammar.Model.Instances.NonIdiomRoot is { } root)
        {
            reachable.Add(names.InVariableMappings().Concat(reachable.RoleBearers(root)));
        }

        return reachable;
    }

    public bool Contains(TypeId type) => _reasons[(int)type].Role != Role.None;

    public Reason ReasonFor(TypeId type) => _reasons[(int)type];

    /// <summary>Adds types, and all that follows from them.</summary>
    public void Add(IEnumerable<Use> uses)
    {
        foreach (var (type, reason) in uses)
        {
            Mark(type, reason);
        }

        while (_unexpanded.Count > 0)
        {
            AddConstraints();
            AddMeets();
        }
    }

    /// <summary>For each type, whether it or one below it is reachable.</summary>
    public bool[] Ancestry()
    {
        var isAbove = new bool[_types.Count];
        for (var type = _types.Count - 1; type >= 0; type--)
        {
            isAbove[type] |= Contains((TypeId)type);
            foreach (var parent in _types.Parents[type])
            {
                isAbove[parent] |= isAbove[type];
            }
        }

        return isAbove;
    }

    /// <summary>Idiom rules are matched by the meets of the types that introduce a relation's roles.</summary>
    private List<Use> RoleBearers(NamedDefinition root)
    {
        var features = model.Signature.Features;
        var predicate = features.Find("PRED");
        if (predicate == FeatureId.None)
        {
            return [];
        }

        var relation = features.Introducer(predicate);
        var isAbove = Ancestry();
        var reason = new Reason(Role.Named, "the check of idioms", root.Location);
        var bearers = features.Introducers
            .Where(type => isAbove[(int)type] && _types.Meet(type, relation) != TypeId.None);
        return [.. bearers.Select(type => new Use(type, reason))];
    }

    /// <summary>Most entries differ from an earlier one only in their strings, and so bring no new type.</summary>
    private void AddExpansions(IEnumerable<NamedDefinition> instances, Unifier unifier)
    {
        var copier = new Copier(unifier.Heap);
        HashSet<string> seen = [];
        List<byte> description = [];
        foreach (var instance in instances)
        {
            cancellation.ThrowIfCancellationRequested();
            var steps = model.StepsOf(instance);
            if (!seen.Add(DescriptionKey.Of(steps, firstAlike: (TypeId)_types.Count)))
            {
                continue;
            }

            description.Clear();
            Array.ForEach(steps, step => step.AppendTo(description));
            unifier.Heap.Clear();
            var reason = new Reason(Role.Expanded, instance.Name, instance.Location);
            foreach (var cell in copier.Copy(unifier.Build(description.ToArray())).Cells)
            {
                if (!Cell.IsReference(cell))
                {
                    Mark(Cell.Type(cell), reason);
                }
            }
        }
    }

    private void AddConstraints()
    {
        while (_unexpanded.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var type = _unexpanded.Dequeue();
            var reason = new Reason(Role.Expanded, _types.Names[(int)type]) { Of = type };
            foreach (var inner in model.Contents[(int)type])
            {
                Mark(inner, reason);
            }
        }
    }

    /// <summary>
    /// A type is a meet of reachable ones just if it is the meet of all those above it. That meet is found from the
    /// same for its parents, so one pass down the hierarchy does what would take a look at all pairs.
    /// </summary>
    private void AddMeets()
    {
        var lowestAbove = new TypeId[_types.Count];
        for (TypeId type = 0; (int)type < _types.Count; type++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Contains(type))
            {
                lowestAbove[(int)type] = type;
                continue;
            }

            var lowest = TypeId.Top;
            foreach (var parent in _types.Parents[(int)type])
            {
                var meet = _types.Meet(lowest, lowestAbove[parent]);
                if (meet == type)
                {
                    Mark(type, new Reason(Role.Meet) { Of = lowest, With = lowestAbove[parent] });
                }

                lowest = meet;
            }

            lowestAbove[(int)type] = lowest;
        }
    }

    private void Mark(TypeId type, in Reason reason)
    {
        if (!_types.IsString(type) && !Contains(type))
        {
            _reasons[(int)type] = reason;
            _unexpanded.Enqueue(type);
        }
    }
}
