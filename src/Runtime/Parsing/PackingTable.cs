using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Parsing;

/// <summary>
/// What the signs in the chart leave out. Readings are validated afterwards, so none of it changes them.
/// </summary>
internal sealed class PackingTable : ITable
{
    /// <summary>The grammar's packing restrictor: features left out at any depth.</summary>
    public FeatureId[] Restrictor = [];

    /// <summary>
    /// The features at the top of a sign that some syntactic rule or root looks at. The rest are left out.
    /// </summary>
    public FeatureId[] LiveFeatures = [];

    /// <summary>
    /// The types that rules and roots ask of a sign. A sign's type is raised as far as these cannot tell.
    /// </summary>
    public TypeId[] SignTests = [];

    /// <summary>Strings from here on only name the entries that have them, and are replaced by their type.</summary>
    public TypeId FirstInertString = (TypeId)int.MaxValue;

    public void Transfer(TableStream stream)
    {
        stream.Array(ref Restrictor);
        stream.Array(ref LiveFeatures);
        stream.Array(ref SignTests);
        stream.Value(ref FirstInertString);
    }
}
