using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Parsing;

/// <summary>
/// The structures of rules, roots and labels, whole and restricted, made on first use. The shape of a rule is one node
/// whose slots are the mother, without her deleted features, and then the daughters.
/// </summary>
internal sealed class Shapes
{
    private readonly GrammarTables _tables;
    private readonly Unifier _unifier;
    private readonly Arena _arena;
    private readonly Copier _copier;
    private readonly Restrictor _restrictor;
    private readonly Constraints _restrictedConstraints;
    private readonly Structure[] _rules;
    private readonly Structure[] _roots;
    private readonly Structure[] _labels;
    private readonly Dictionary<TypeId, TypeId> _raised = [];

    public Shapes(GrammarTables tables, Unifier unifier, Arena arena)
    {
        _tables = tables;
        _unifier = unifier;
        _arena = arena;
        _copier = new Copier(unifier.Heap);

        // Deleted features go too. A general sign would regain them from a type that a more specific one already has,
        // and so fail where the signs that are packed into it succeed.
        var erased = new FeatureSet(tables.Signature, [.. tables.Packing.Restrictor, .. tables.Rules.DeletedDaughters]);
        _restrictor = new Restrictor(unifier, erased, tables.Packing.FirstInertString);
        _restrictedConstraints = new RestrictedConstraints(unifier, _restrictor, arena);
        _rules = new Structure[2 * tables.Rules.Count];
        _roots = new Structure[2 * tables.Roots.Count];
        _labels = new Structure[tables.Labels.Instances.Count];
    }

    /// <summary>Clears the heap and puts the right constraints in force.</summary>
    public void Begin(bool isRestricted)
    {
        _unifier.Heap.Clear();
        _unifier.Constraints = isRestricted ? _restrictedConstraints : _unifier.FullConstraints;
        _unifier.NeededSealedContent = false;
    }

    public Structure Rule(int rule, bool isRestricted)
    {
        ref var shape = ref _rules[(2 * rule) + (isRestricted ? 1 : 0)];
        if (shape.IsNull)
        {
            using var aside = new Aside(_unifier);
            shape = Keep(BuildRule(rule, isRestricted), isRestricted);
        }

        return shape;
    }

    public Structure Root(int root, bool isRestricted) =>
        Instance(ref _roots[(2 * root) + (isRestricted ? 1 : 0)], _tables.Roots, root, isRestricted);

    public Structure Label(int label) =>
        Instance(ref _labels[label], _tables.Labels.Instances, label, isRestricted: false);

    /// <summary>What the chart keeps of a word's sign, which lies in the heap.</summary>
    public Structure Restrict(Node sign)
    {
        sign = _unifier.Open(sign);
        return _restrictor.Restrict(Trim(sign, Raise(sign.Type), _tables.Packing.LiveFeatures));
    }

    private Structure Instance(ref Structure shape, InstanceTable table, int index, bool isRestricted)
    {
        if (shape.IsNull)
        {
            using var aside = new Aside(_unifier);
            shape = Keep(_unifier.Open(_unifier.Build(table.Descriptions[index])), isRestricted);
        }

        return shape;
    }

    private Node BuildRule(int rule, bool isRestricted)
    {
        var rules = _tables.Rules;
        var heap = _unifier.Heap;
        var sign = _unifier.Open(_unifier.Build(rules.Instances.Descriptions[rule]));
        var daughters = _tables.Lists.Items(_unifier, _unifier.Find(sign, rules.Daughters));
        var shape = heap.New(Cell.Header(TypeId.Top, 1 + daughters.Count));
        var kept = isRestricted ? _tables.Packing.LiveFeatures : _tables.Signature.FeaturesOf(sign.Type);
        shape[0].ReferTo(Trim(sign, isRestricted ? Raise(sign.Type) : sign.Type, kept.Except(rules.DeletedDaughters)));
        for (var i = 0; i < daughters.Count; i++)
        {
            shape[1 + i].ReferTo(daughters[i].Resolved);
        }

        return shape;
    }

    private Structure Keep(Node root, bool isRestricted) =>
        _arena.Keep((isRestricted ? _restrictor.Restrict(root) : _copier.Copy(root)).Cells);

    /// <summary>A new top for an open sign, with only some of its features.</summary>
    private Node Trim(Node sign, TypeId type, IEnumerable<FeatureId> kept)
    {
        var signature = _tables.Signature;
        var width = signature.Features.Width(type);
        var top = _unifier.Heap.New(Cell.LeafOrHeader(type, width));
        foreach (var feature in kept)
        {
            if (signature.IsAppropriate(type, feature))
            {
                var slot = signature.Features.Slot(feature);
                top[slot].ReferTo(sign[slot].Resolved);
            }
        }

        return top;
    }

    /// <summary>The most general supertype that no rule or root can tell from a type.</summary>
    private TypeId Raise(TypeId type)
    {
        if (_raised.TryGetValue(type, out var raised))
        {
            return raised;
        }

        if (_tables.Signature.Types.IsString(type))
        {
            return TypeId.Top;
        }

        List<TypeId> alike = [type];
        HashSet<TypeId> seen = [];
        for (var i = 0; i < alike.Count; i++)
        {
            foreach (TypeId parent in _tables.Signature.Types.Parents[(int)alike[i]])
            {
                if (seen.Add(parent)
                    && _tables.Packing.SignTests.All(test => Answer(parent, test) == Answer(type, test)))
                {
                    alike.Add(parent);
                }
            }
        }

        return _raised[type] = alike.Min();
    }

    /// <summary>True if a type passes a test as it is, false if it fails, and null if the test refines it.</summary>
    private bool? Answer(TypeId type, TypeId test)
    {
        var meet = _unifier.Meet(type, test);
        return meet == type || meet == TypeId.None ? meet == type : null;
    }
}
