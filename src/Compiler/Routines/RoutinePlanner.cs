using GrammarGen.Parsing;
using GrammarGen.Tables;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Routines;

/// <summary>
/// Turns one rule into a routine that matches the daughters and then builds only the mother, in the very layout that
/// the copier would give her.
/// </summary>
internal sealed class RoutinePlanner(GrammarTables tables, Unifier unifier, Shapes shapes)
{
    private readonly Signature _signature = tables.Signature;
    private readonly DaughterMatcher _matcher = new(tables, unifier);
    private readonly Dictionary<nint, Place> _built = [];
    private readonly List<Instruction> _building = [];
    private int _cells;

    public Routine Plan(int rule, bool isRestricted)
    {
        var (arity, key) = (tables.Rules[rule].Arity, tables.Rules[rule].Key);
        var shape = shapes.Rule(rule, isRestricted).Root;
        shapes.Begin(isRestricted);
        _matcher.Match(shape[1 + key].Resolved, key, shape);
        if (isRestricted && arity == 2)
        {
            List<(Place, int)> reads = [];
            AddReads(shape[2 - key].Resolved, 0, reads);
            _matcher.Instructions.Add(new EndProbe(reads));
        }

        foreach (var daughter in Enumerable.Range(0, arity).Where(daughter => daughter != key))
        {
            _matcher.Match(shape[1 + daughter].Resolved, daughter, shape);
        }

        var (mother, register) = (shape[0].Resolved, new Register("mother"));
        BuildSlots(mother, register, 0);
        return new Routine(
            [.. _matcher.Instructions, new BeginMother(register, mother.Type, _cells), .. _building],
            _matcher.FeaturesUsed);
    }

    /// <summary>The features at the top of a sign that a restricted root condition looks at.</summary>
    public IEnumerable<FeatureId> FeaturesTested(Node root)
    {
        shapes.Begin(isRestricted: true);
        _matcher.Match(root, 0, root);
        return _matcher.FeaturesUsed;
    }

    private void AddReads(Node node, int step, List<(Place, int)> reads)
    {
        if (_matcher.IsMatched(node))
        {
            if (_matcher.IsLive(node))
            {
                reads.Add((_matcher.PlaceOf(node), step));
            }

            return;
        }

        var steps = tables.Filters.Syntactic.Steps;
        for (var next = step + 1; next < steps[step].End && steps[next].Slot < node.Width; next = steps[next].End)
        {
            AddReads(node[steps[next].Slot].Resolved, next, reads);
        }
    }

    private void BuildSlots(Node node, Register register, int depth)
    {
        Heap.CheckDepth(depth);
        _cells += 1 + node.Width;
        var features = Enumerable.Repeat(FeatureId.None, node.Width).ToArray();
        foreach (var feature in _signature.FeaturesOf(node.Type))
        {
            features[_signature.Features.Slot(feature)] = feature;
        }

        for (var slot = 0; slot < features.Length; slot++)
        {
            if (features[slot] == FeatureId.None)
            {
                _building.Add(new SetUnused(register, slot));
            }
            else
            {
                Build(node[slot].Resolved, new Place(register, features[slot]), depth);
            }
        }
    }

    private void Build(Node node, Place slot, int depth)
    {
        if (_matcher.IsMatched(node))
        {
            var isAtom = _signature.Features.Width(node.Type) == 0
                && Array.TrueForAll(
                    _signature.Features.Introducers, bearer => unifier.Meet(bearer, node.Type) == TypeId.None);
            _building.Add(new CopyNode(slot, _matcher.PlaceOf(node), isAtom));
        }
        else if (_built.TryGetValue(node.Address, out var built))
        {
            _building.Add(new ShareNode(slot, built));
        }
        else if (node.IsLeaf)
        {
            _built[node.Address] = slot;
            _building.Add(new SetLeaf(slot, node.Type));
        }
        else
        {
            var register = new Register("new " + _signature.Features.Name(slot.Feature));
            _built[node.Address] = new Place(register);
            _building.Add(new NewNode(register, slot, node.Type));
            BuildSlots(node, register, depth + 1);
        }
    }
}
