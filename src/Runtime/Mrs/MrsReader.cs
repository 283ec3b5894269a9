using System.Globalization;
using GrammarGen.Parsing;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen.Mrs;

/// <summary>Reads the MRS off one sign in the heap. Variables are numbered in ACE's order.</summary>
internal sealed class MrsReader(Workspace workspace)
{
    /// <summary>A shared value is listed once for each path to it, and those may be exponentially many.</summary>
    private const int MaxProperties = 10_000;

    /// <summary>For grammars from before VPMs mapped sorts: the names that the LKB went by.</summary>
    private static readonly (string Type, string Sort)[] CustomarySorts =
        [("event", "e"), ("ref-ind", "x"), ("individual", "i"), ("handle", "h"), ("non_event", "p")];

    private readonly Unifier _unifier = workspace.Unifier;
    private readonly Signature _signature = workspace.Tables.Signature;
    private readonly SemanticsTable _semantics = workspace.Tables.Semantics;
    private readonly Dictionary<nint, MrsVariable> _variables = [];
    private int _nextId;

    public static IEnumerable<string> CustomaryTypes => CustomarySorts.Select(sort => sort.Type);

    /// <summary>Whether variables keep the grammar's own properties, which the VPM would map.</summary>
    public bool IsInternal { get; init; }

    /// <summary>The name of the type that stands for a sort.</summary>
    public static string TypeOfSort(string sort, SemanticsTable semantics) => semantics.Vpm is { MapsSorts: true } vpm
        ? vpm.TypeOfSort(sort)
        : Array.Find(CustomarySorts, customary => customary.Sort == sort).Type ?? "*";

    public MrsStructure Read(Node sign) => ReadContent(_unifier.Find(sign, _semantics.Path), _semantics.InventsTop);

    /// <summary>Reads the node that holds hook and relations. All that one reader reads shares its variables.</summary>
    public MrsStructure ReadContent(Node content, bool inventsTop = false)
    {
        var inventedTop = inventsTop ? NewHandle() : null;
        var top = Variable(_unifier.Find(content, _semantics.Top));
        var index = Variable(_unifier.Find(content, _semantics.Index));
        var relations = Items(content, _semantics.Relations).ConvertAll(Relation);
        var handles = Constraints(content, _semantics.HandleConstraints, _semantics.High, _semantics.Low);
        if (inventedTop is not null && top is not null && _semantics.TopRelation.Length > 0)
        {
            handles.Insert(0, new MrsConstraint(inventedTop, _semantics.TopRelation, top));
        }

        var individuals = _semantics.HasIndividualConstraints
            ? Constraints(content, _semantics.IndividualConstraints, _semantics.Left, _semantics.Right)
            : null;
        return new MrsStructure(inventedTop ?? top, index, relations, handles, individuals);
    }

    public MrsVariable? Variable(Node node)
    {
        if (node.IsNull)
        {
            return null;
        }

        node = _unifier.Open(node);
        if (!_variables.TryGetValue(node.Address, out var variable))
        {
            var type = _unifier.Name(node.Type);
            List<KeyValuePair<string, string>> properties = [];
            AddProperties(node, "", properties, 0);
            if (!IsInternal && _semantics.Vpm is { } vpm)
            {
                properties = vpm.MapProperties(type, properties, Subsumes);
            }

            variable = _variables[node.Address] = new MrsVariable(SortOf(type), _nextId++, properties);
        }

        return variable;
    }

    private List<Node> Items(Node content, FeatureId[] path) =>
        workspace.Tables.Lists.Items(_unifier, _unifier.Find(content, path));

    private List<MrsConstraint> Constraints(Node content, FeatureId[] path, FeatureId left, FeatureId right)
    {
        List<MrsConstraint> constraints = [];
        foreach (var item in Items(content, path))
        {
            if (Variable(_unifier.Find(item, left)) is { } first && Variable(_unifier.Find(item, right)) is { } second)
            {
                constraints.Add(new MrsConstraint(first, _unifier.Name(item.Resolved.Type), second));
            }
        }

        return constraints;
    }

    private Predication Relation(Node relation)
    {
        var predicate = _unifier.Find(relation, _semantics.Predicate) is { IsNull: false } node
            ? node.Type
            : TypeId.Top;
        var label = Variable(_unifier.Find(relation, _semantics.Label)) ?? NewHandle();
        List<MrsArgument> arguments = [];
        foreach (var role in _signature.FeaturesOf(relation.Resolved.Type))
        {
            if (role != _semantics.Label && role != _semantics.Predicate
                && Array.IndexOf(_semantics.DeletedRoles, role) < 0)
            {
                arguments.Add(Argument(_signature.Features.Name(role), _unifier.Find(relation, role)));
            }
        }

        var (from, to) = (Position(relation, _semantics.From), Position(relation, _semantics.To));
        if (from < 0 || to < 0)
        {
            (from, to) = (-1, -1);
        }

        var name = workspace.Tables.AsWritten[_unifier.Name(predicate)];
        return _semantics.NormalizesPredicates
            ? new Predication(PredicateNames.Normalize(name), isQuoted: false, label, arguments, from, to)
            : new Predication(name, _signature.Types.IsString(predicate), label, arguments, from, to);
    }

    private MrsArgument Argument(string role, Node value)
    {
        var isString = _signature.Types.IsString(value.Type);
        return isString || !_signature.Types.Subsumes(_semantics.VariableType, value.Type)
            ? new MrsArgument(role, null, workspace.Tables.AsWritten[_unifier.Name(value.Type)], isString)
            : new MrsArgument(role, Variable(value), null, false);
    }

    private int Position(Node relation, FeatureId feature) =>
        _unifier.Find(relation, feature) is { IsNull: false } value
        && _signature.Types.IsString(value.Type)
        && int.TryParse(_unifier.Name(value.Type), NumberStyles.None, CultureInfo.InvariantCulture, out var position)
            ? position
            : -1;

    private MrsVariable NewHandle() => new(_semantics.HandleSort, _nextId++, []);

    private string SortOf(string type) => _semantics.Vpm is { MapsSorts: true } vpm
        ? vpm.MapSort(type, Subsumes)
        : Array.Find(CustomarySorts, sort => Subsumes(sort.Type, type)).Sort ?? "u";

    private void AddProperties(Node node, string prefix, List<KeyValuePair<string, string>> properties, int depth)
    {
        Heap.CheckDepth(depth);
        workspace.Budget.Spend();
        if (properties.Count > MaxProperties)
        {
            throw new StructureLimitException($"a variable has more than {MaxProperties} properties");
        }

        foreach (var feature in _signature.FeaturesOf(node.Resolved.Type))
        {
            if (feature == _semantics.Skolem)
            {
                continue;
            }

            var value = _unifier.Find(node, feature);
            var path = prefix + _signature.Features.Name(feature);
            if (_signature.Features.Width(value.Type) > 0)
            {
                AddProperties(value, path + ".", properties, depth + 1);
            }
            else
            {
                var name = _unifier.Name(value.Type);
                properties.Add(new(path, _signature.Types.IsString(value.Type) ? $"\"{name}\"" : name));
            }
        }
    }

    private bool Subsumes(string general, string specific) =>
        _signature.Types.Find(general) is not TypeId.None and var a
        && _signature.Types.Find(specific) is not TypeId.None and var b
        && _signature.Types.Subsumes(a, b);
}
