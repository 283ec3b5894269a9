using System.ComponentModel;
using GrammarGen.Tag;

namespace GrammarGen.Generated;

/// <summary>How generated code hands over a TAG. Not for other callers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedTag
{
    /// <summary>A parser from tables that are held in a string, two bytes to a character.</summary>
    /// <param name="tables">The tables, padded to an even length.</param>
    /// <param name="length">Their length in bytes.</param>
    /// <param name="test">The test of the grammar's features.</param>
    public static TagParser CreateParser(string tables, int length, FeatureTest test) =>
        TagParser.FromTables(GeneratedGrammar.Decode(tables, length), test);

    /// <summary>A parser from tables too large for a string literal.</summary>
    /// <param name="tables">The tables in Base64.</param>
    /// <param name="test">The test of the grammar's features.</param>
    public static TagParser CreateParser(ReadOnlySpan<byte> tables, FeatureTest test) =>
        TagParser.FromTables(GeneratedGrammar.Decode(tables), test);

    /// <summary>The same as the first, for a TAG that was compiled from HPSG.</summary>
    /// <param name="tables">The tables, padded to an even length.</param>
    /// <param name="length">Their length in bytes.</param>
    /// <param name="routines">Those of the HPSG's rules.</param>
    public static TagParser CreateParser(string tables, int length, RuleRoutine?[] routines) =>
        TagParser.FromTables(GeneratedGrammar.Decode(tables, length), null, routines);

    /// <summary>The same as the second, for a TAG that was compiled from HPSG.</summary>
    /// <param name="tables">The tables in Base64.</param>
    /// <param name="routines">Those of the HPSG's rules.</param>
    public static TagParser CreateParser(ReadOnlySpan<byte> tables, RuleRoutine?[] routines) =>
        TagParser.FromTables(GeneratedGrammar.Decode(tables), null, routines);
}
