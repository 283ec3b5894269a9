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
    /// <param name="routines">The grammar's own code.</param>
    public static TagParser CreateParser(string tables, int length, TagRoutines routines) =>
        TagParser.FromTables(GeneratedGrammar.Decode(tables, length), routines);

    /// <summary>A parser from tables too large for a string literal.</summary>
    /// <param name="tables">The tables in Base64.</param>
    /// <param name="routines">The grammar's own code.</param>
    public static TagParser CreateParser(ReadOnlySpan<byte> tables, TagRoutines routines) =>
        TagParser.FromTables(GeneratedGrammar.Decode(tables), routines);
}
