namespace GrammarGen.Morphology;

internal enum AffixKind
{
    None,
    Prefix,
    Suffix,
}
