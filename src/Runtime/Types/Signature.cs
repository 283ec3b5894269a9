using GrammarGen.Tables;

namespace GrammarGen.Types;

/// <summary>The type system of a grammar: hierarchy, features, strings, and each type's own constraint.</summary>
internal sealed class Signature : ITable
{
    public TypeHierarchy Types = new();

    public FeatureTable Features = new();

    /// <summary>The strings that the grammar mentions; the first has the id that follows the last type.</summary>
    public StringTable Strings = new();

    /// <summary>For each type, what its definition adds to its supertypes.</summary>
    public DescriptionTable Descriptions = new();

    private FeatureId[]?[]? _appropriate;

    /// <summary>The name of a type, or the text of a string.</summary>
    public string Name(TypeId type) => Types.IsString(type) ? Strings[(int)type - Types.Count] : Types.Names[(int)type];

    public bool IsAppropriate(TypeId type, FeatureId feature) =>
        feature != FeatureId.None && !Types.IsString(type) && Types.Subsumes(Features.Introducer(feature), type);

    /// <summary>The features of a type, the inherited ones first.</summary>
    public FeatureId[] FeaturesOf(TypeId type)
    {
        if (Features.Width(type) == 0)
        {
            return [];
        }

        // Threads that race here store equal arrays.
        var known = _appropriate ??= new FeatureId[Types.Count][];
        return known[(int)type] ??=
            [.. Enumerable.Range(0, Features.Count).Select(f => (FeatureId)f).Where(f => IsAppropriate(type, f))];
    }

    public void Transfer(TableStream stream)
    {
        stream.Table(ref Types);
        stream.Table(ref Features);
        stream.Table(ref Strings);
        stream.Table(ref Descriptions);
    }
}
