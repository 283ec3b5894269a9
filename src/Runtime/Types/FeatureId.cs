namespace GrammarGen.Types;

/// <summary>A feature of one grammar.</summary>
internal enum FeatureId
{
    None = -1,
}
