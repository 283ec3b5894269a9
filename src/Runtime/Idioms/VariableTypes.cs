using GrammarGen.Mrs;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Idioms;

/// <summary>Compares a rule's variables and roles with those of an MRS, in the grammar's hierarchy.</summary>
internal sealed class VariableTypes(GrammarTables tables)
{
    private readonly TypeHierarchy _types = tables.Signature.Types;
    private readonly FeatureTable _features = tables.Signature.Features;
    private readonly Dictionary<string, TypeId> _typeOfSort = [];

    public bool Subsumes(MrsVariable general, MrsVariable specific) => _types.Subsumes(Of(general), Of(specific));

    public bool AreCompatible(MrsVariable a, MrsVariable b) =>
        (a.Sort == b.Sort || _types.Meet(Of(a), Of(b)) != TypeId.None)
        && a.Properties.All(p => b.Properties.All(q => p.Key != q.Key || AreCompatible(p.Value, q.Value)));

    /// <summary>Whether some relation could have the roles of both.</summary>
    public bool AreCompatible(Predication a, Predication b)
    {
        var type = TypeId.Top;
        foreach (var argument in a.Arguments.Concat(b.Arguments))
        {
            var role = _features.Find(argument.Role);
            if (role != FeatureId.None && type != TypeId.None)
            {
                type = _types.Meet(type, _features.Introducer(role));
            }
        }

        return type != TypeId.None;
    }

    private static bool IsString(string value) => value[0] == '"';

    // Two strings have one type here, so only their texts can tell them apart.
    private bool AreCompatible(string a, string b) =>
        a == b || (!(IsString(a) && IsString(b)) && _types.Meet(Find(a), Find(b)) != TypeId.None);

    private TypeId Find(string value)
    {
        var type = IsString(value) ? _types.StringType : _types.Find(value);
        return type == TypeId.None ? TypeId.Top : type;
    }

    // Only a variable's sort counts, so each is taken for the type that stands for its sort.
    private TypeId Of(MrsVariable variable)
    {
        if (!_typeOfSort.TryGetValue(variable.Sort, out var type))
        {
            type = _typeOfSort[variable.Sort] = Find(MrsReader.TypeOfSort(variable.Sort, tables.Semantics));
        }

        return type;
    }
}
