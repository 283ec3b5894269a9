using System.ComponentModel;
using GrammarGen.Ltig;

namespace GrammarGen.Generated;

/// <summary>How generated code hands over an LTIG. Not for other callers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedLtig
{
    /// <summary>A parser from tables that are held in a string, two bytes to a character.</summary>
    /// <param name="tables">The tables, padded to an even length.</param>
    /// <param name="length">Their length in bytes.</param>
    /// <param name="routines">Unused: an LTIG is all tables.</param>
    public static LtigParser CreateParser(string tables, int length, object? routines) =>
        LtigParser.FromTables(GeneratedGrammar.Decode(tables, length));

    /// <summary>A parser from tables too large for a string literal.</summary>
    /// <param name="tables">The tables in Base64.</param>
    /// <param name="routines">Unused: an LTIG is all tables.</param>
    public static LtigParser CreateParser(ReadOnlySpan<byte> tables, object? routines) =>
        LtigParser.FromTables(GeneratedGrammar.Decode(tables));
}
