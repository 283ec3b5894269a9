using System.Runtime.InteropServices;
using GrammarGen.Mrs;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Compiler.Analysis;

/// <summary>A type at one place of a variable, a relation or a constraint.</summary>
/// <param name="Place">In words.</param>
/// <param name="Type">The type there.</param>
/// <param name="Bearer">The cells of the variable, relation or constraint.</param>
/// <param name="IsListed">
/// Whether the bearer is an item of a list, as an instance's own relations are and those that it selects are not.
/// </param>
/// <param name="Source">The instance that has it.</param>
internal sealed record MrsValue(string Place, TypeId Type, int[] Bearer, bool IsListed, string Source)
{
    /// <summary>The values that met in this one, if no single instance has it.</summary>
    public (MrsValue First, MrsValue Second)? Parts { get; init; }

    public TypeId BearerType => Cell.Type(Bearer[0]);
}

/// <summary>
/// The values that signs have at the places that an MRS is read from: one for each place, type and type of bearer.
/// </summary>
/// <param name="outlines">Has the tables, whose ids these are.</param>
/// <param name="isWanted">Says of each type whether its values are to be kept.</param>
internal sealed class MrsValues(Outlines outlines, bool[] isWanted)
{
    private const string SortPlace = "the sort of a variable";

    private readonly Signature _signature = outlines.Tables.Signature;
    private readonly SemanticsTable _semantics = outlines.Tables.Semantics;
    private readonly Unifier _unifier = outlines.Unifier;
    private readonly Kind[] _kinds = new Kind[outlines.Tables.Signature.Types.Count];
    private readonly bool[] _isOpened = new bool[outlines.Tables.Signature.Types.Count];
    private readonly List<int> _found = [], _listed = [];
    private readonly HashSet<ulong> _bearers = [];
    private readonly HashSet<(string Place, TypeId Type, TypeId Bearer, bool IsListed)> _known = [];

    private enum Kind : byte
    {
        Unknown,
        Other,
        List,

        // From here on, the bearers of values.
        Variable,
        Relation,
        Constraint,
    }

    public List<MrsValue> All { get; } = [];

    /// <summary>Adds the values of a sign or a rule, which must stay where it is while the heap grows.</summary>
    public void AddAll(Structure structure, string source)
    {
        for (Stack<Structure> waiting = new([structure]); waiting.Count > 0;)
        {
            AddAll(waiting.Pop(), source, waiting);
        }
    }

    /// <summary>Adds the values that two bearers have when they are one.</summary>
    public void AddMeet(MrsValue first, MrsValue second, TypeId meet)
    {
        var isListed = first.IsListed || second.IsListed;
        var bearer = _unifier.Meet(first.BearerType, second.BearerType);
        if (bearer != TypeId.None && !_known.Contains((first.Place, meet, bearer, isListed)))
        {
            outlines.Begin();
            var node = _unifier.Heap.Load(first.Bearer);
            if (_unifier.Unify(node, _unifier.Heap.Load(second.Bearer)))
            {
                Add(node, isListed, first.Source, (first, second));
            }
        }
    }

    /// <summary>Whether an MRS with the bearer in it prints the name of the value's type.</summary>
    public bool Shows(MrsValue value)
    {
        if (KindOf(value.BearerType) != Kind.Variable)
        {
            return value.IsListed;
        }

        outlines.Begin();
        var name = _signature.Name(value.Type);
        var variable = new MrsReader(outlines.Workspace).Variable(_unifier.Heap.Load(value.Bearer))!;
        return value.Place == SortPlace
            ? variable.Sort == name
            : variable.Properties.Any(property => property.Value == name);
    }

    private void AddAll(Structure structure, string source, Stack<Structure> waiting)
    {
        // Copying spends a node, so the structure is read in one place and its bearers are taken from another.
        var copy = _unifier.Heap.Load(structure.Cells);
        _found.Clear();
        _listed.Clear();
        for (var at = 0; at < structure.Length; at++)
        {
            var node = structure.Root.Plus(at);
            if (Cell.IsReference(node.Value) || _signature.Types.IsString(node.Type))
            {
                continue;
            }

            var kind = KindOf(node.Type);
            if (kind >= Kind.Variable)
            {
                _found.Add(at);
            }
            else if (kind == Kind.List && !node.IsLeaf)
            {
                var item = node[_signature.Features.Slot(outlines.Tables.Lists.First)].Resolved;
                if (KindOf(item.Type) is Kind.Relation or Kind.Constraint)
                {
                    _listed.Add(item.CellsFrom(structure.Root));
                }
            }

            if (node.IsLeaf && !_isOpened[(int)node.Type])
            {
                _isOpened[(int)node.Type] = true;
                waiting.Push(_unifier.FullConstraints[node.Type]);
            }
        }

        foreach (var at in _found)
        {
            Add(copy.Plus(at), _listed.Contains(at), source, null);
        }
    }

    private void Add(Node node, bool isListed, string source, (MrsValue, MrsValue)? parts)
    {
        var kind = KindOf(node.Resolved.Type);
        if (kind == Kind.Relation && !HasWantedSlot(node))
        {
            return;
        }

        var copy = outlines.Copier.Copy(node);
        if (copy.IsNull || !_bearers.Add(Bits.Hash(MemoryMarshal.AsBytes(copy.Cells)) + (isListed ? 1UL : 0)))
        {
            return;
        }

        var (cells, bearer) = (copy.Cells.ToArray(), copy.Root.Type);
        foreach (var (place, type) in Places(_unifier.Heap.Load(cells), kind))
        {
            if (IsWanted(type) && _known.Add((place, type, bearer, isListed)))
            {
                All.Add(new MrsValue(place, type, cells, isListed, source) { Parts = parts });
            }
        }
    }

    private bool IsWanted(TypeId type) => (uint)type < (uint)isWanted.Length && isWanted[(int)type];

    private bool HasWantedSlot(Node relation)
    {
        relation = _unifier.Open(relation);
        for (var slot = 0; slot < relation.Width; slot++)
        {
            var type = relation[slot].Resolved.Type;
            if (IsWanted(type) && KindOf(type) != Kind.Variable)
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<(string Place, TypeId Type)> Places(Node bearer, Kind kind) => kind switch
    {
        Kind.Variable => new MrsReader(outlines.Workspace) { IsInternal = true }.Variable(bearer)!.Properties
            .Select(property => ($"the property {property.Key}", _signature.Types.Find(property.Value)))
            .Append((SortPlace, bearer.Resolved.Type)),
        Kind.Relation => _signature.FeaturesOf(bearer.Type)
            .Where(role => role != _semantics.Label && !_semantics.DeletedRoles.Contains(role))
            .Select(role => (Place: PlaceOf(role), _unifier.Find(bearer, role).Type))
            .Where(value => KindOf(value.Type) != Kind.Variable),
        _ => [("the relation of a constraint", bearer.Type)],
    };

    private string PlaceOf(FeatureId role) =>
        role == _semantics.Predicate ? "a predicate" : $"the constant {_signature.Features.Name(role)}";

    private Kind KindOf(TypeId type)
    {
        if (_signature.Types.IsString(type))
        {
            return Kind.Other;
        }

        if (_kinds[(int)type] == Kind.Unknown)
        {
            _kinds[(int)type] = Classify(type);
        }

        return _kinds[(int)type];
    }

    private Kind Classify(TypeId type)
    {
        // Without a type of variables there is no telling them from other nodes.
        if (_semantics.VariableType != TypeId.Top && _signature.Types.Subsumes(_semantics.VariableType, type))
        {
            return Kind.Variable;
        }

        if (Bears(_semantics.Predicate))
        {
            return Kind.Relation;
        }

        if (Bears(_semantics.High) || (_semantics.HasIndividualConstraints && Bears(_semantics.Left)))
        {
            return Kind.Constraint;
        }

        return Bears(outlines.Tables.Lists.First) ? Kind.List : Kind.Other;

        bool Bears(FeatureId feature) => _signature.IsAppropriate(type, feature);
    }
}
